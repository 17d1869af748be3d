import { mountApp } from "./ui/app.js";

mountApp(document.body);
