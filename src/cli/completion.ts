import { editionNames, MOVING_EDITIONS } from "../engine/edition-names.js";
import type { Registry } from "../engine/language.js";
import { transformsOf } from "../engine/plan.js";
import { withRules } from "../runner/rules/request.js";
import { flagEntries } from "../runner/settings/flags.js";

/** The scripts ask with this, then the words typed so far. Scripts that users have saved know it by this name. */
export const COMPLETION_REQUEST = "--get-yargs-completions";

/** One script for both shells, since `SHELL` names the login shell and not the one that reads this. */
export const COMPLETION_SCRIPT = `#compdef migrate
_migrate_zsh() {
  local -a answers
  answers=(\${(f)"$(MIGRATE_DESCRIBE=1 migrate ${COMPLETION_REQUEST} "\${(@Q)words[2,CURRENT-1]}" "\${(Q)PREFIX}")"})
  if (( $#answers )); then
    _describe migrate answers
  else
    compset -P 1 '--*='
    _files
  fi
}

_migrate_bash() {
  # Bash cuts words at = and @, and replaces only the last piece.
  local typed=() word last='' answer piece=\${2-\${COMP_WORDS[COMP_CWORD]}}
  for word in "\${COMP_WORDS[@]:0:COMP_CWORD+1}"; do
    case $last/$word in
      [=@]/?* | */[=@]) typed[\${#typed[@]}-1]+=$word ;;
      *) typed+=("$word") ;;
    esac
    last=$word
  done
  word=\${typed[\${#typed[@]}-1]}
  COMPREPLY=()
  while IFS= read -r answer; do
    [[ -z $answer ]] || COMPREPLY+=("\${answer#"\${word%"$piece"}"}")
  done <<< "$(migrate ${COMPLETION_REQUEST} "\${typed[@]:1}")"
}

if [[ -z \${ZSH_VERSION-} ]]; then
  complete -o default -F _migrate_bash migrate
elif [[ \${funcstack[1]-} == _migrate ]]; then
  # Zsh has loaded this file from its fpath, to complete a word.
  _migrate_zsh
else
  typeset -f compdef > /dev/null || { autoload -Uz compinit && compinit; }
  compdef _migrate_zsh migrate
fi
`;

interface Offer {
  readonly word: string;
  readonly description?: string;
}

/** What could stand in the place of the last word, a line each. With no answer, the shell offers paths. */
export function completionsText(words: readonly string[], registry: Registry, withDescriptions: boolean): string {
  const before = words.slice(0, -1);
  const current = words.at(-1) ?? "";
  if (before.includes("--")) return "";
  return offersFor(before.at(-1) ?? "", current, registry)
    .filter(({ word }) => word.startsWith(current))
    .map(({ word, description }) => (withDescriptions && description ? `${word}:${description}\n` : `${word}\n`))
    .join("");
}

function offersFor(previous: string, current: string, registry: Registry): Offer[] {
  const [, flag] = /^(--[^=]+)=/.exec(current) ?? [];
  if (flag) return valuesOf(flag, registry).map((offer) => ({ ...offer, word: `${flag}=${offer.word}` }));
  if (current.startsWith("-"))
    return flagEntries.map(([name, { description }]) => ({ word: `--${name}`, description }));
  return valuesOf(previous, registry);
}

/** The values that the flag of this spelling is known to take. */
function valuesOf(spelling: string, registry: Registry): Offer[] {
  const isSpelled = (name: string): boolean => spelling === (name.length === 1 ? `-${name}` : `--${name}`);
  const [name, flag] = flagEntries.find(([name, { aliases = [] }]) => [name, ...aliases].some(isSpelled)) ?? [];
  switch (name) {
    case "to":
      return [...plain(editionsIn(registry, [...MOVING_EDITIONS.keys()])), ...packTargetsIn(registry)];
    case "from":
      return [...plain(editionsIn(registry)), ...packTargetsIn(registry)];
    case "lang":
      return plain(registry.map(({ language }) => language.name));
    case "transform":
    case "skip":
      return optionalTransformsIn(registry);
    default:
      return plain(flag?.choices ?? []);
  }
}

function plain(words: readonly string[]): Offer[] {
  return [...new Set(words)].map((word) => ({ word }));
}

function editionsIn(registry: Registry, moving: readonly string[] = []): string[] {
  return registry.flatMap((entry) =>
    [...editionNames(entry), ...moving].flatMap((name) => [name, `${entry.language.name}@${name}`]),
  );
}

function packTargetsIn(registry: Registry): Offer[] {
  const asked: Parameters<typeof withRules>[1] = { wantedRules: { shipped: true } };
  const { packs = [] } = withRules(registry, asked, process.cwd());
  return packs.flatMap(({ steps }) => steps.map(({ name, summary }) => ({ word: name, description: summary })));
}

function optionalTransformsIn(registry: Registry): Offer[] {
  const transforms = registry.flatMap((entry) =>
    transformsOf(entry).filter((transform) => transform.optional || entry.optional.includes(transform)),
  );
  const summaries = new Map(transforms.map(({ name, summary }) => [name, summary]));
  return [...summaries].map(([word, description]) => ({ word, description }));
}
