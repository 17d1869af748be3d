export { lazyProduct, product, type LazyProduct } from "./product.js";
