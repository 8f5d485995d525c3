import inOcaml, { deprecatedNames } from "../deprecated-names.js";
import { counterpartOf } from "./counterpart.js";
import { reasonDialect, withoutOldNames } from "./dialect.js";

export default counterpartOf(inOcaml, {
  find: (file) => deprecatedNames(file, reasonDialect),
  normalise: withoutOldNames,
});
