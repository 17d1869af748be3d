import { mountApp } from "./ui/app.js";

void mountApp(document.body);
