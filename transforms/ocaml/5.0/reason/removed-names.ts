import inOcaml from "../removed-names.js";
import { removedNames } from "../renaming.js";
import { counterpartOf } from "./counterpart.js";
import { reasonDialect, withoutOldNames } from "./dialect.js";

export default counterpartOf(inOcaml, {
  find: (file) => removedNames(file, reasonDialect),
  normalise: withoutOldNames,
});
