export { REVERSE_COMPLEMENT, iupac, reverseComplement, type BaseMask } from "./iupac.js";
