# One model file as a section of docs/reference.md.

def row: "| " + (map(tostring | gsub("\\|"; "\\|")) | join(" | ")) + " |";
def table(headings): "", (headings | row), (headings | map("---") | "|" + join("|") + "|"), (.[] | row);
def choices: map("\(.value) \(.label)") | join("; ");

def allowed:
    (.atLeast // (.above | values | "above " + .) // .min) as $low
    | (.atMost // (.below | values | "below " + .) // .max) as $high
    | ({temperature: " °", percent: " %", seconds: " s", minutes: " min", programTime: " time"}[.unit // ""] // "") as $unit
    | if (.choices | type) == "string" then "See `\(.choices)` below"
      elif .choices then (.choices | choices) + (if .choicesInferred then " (inferred)" else "" end)
      elif $low != null and $high != null then "\($low) to \($high)\($unit)"
      else $unit | ltrimstr(" ") end;

def marks:
    [(.confidence | select(. == "inferred" or . == "unknown")),
     (select(.readOnly) | "read only"),
     ({kept: "never restored", live: "not in a backup"}[.backup // ""] | values),
     (.option | values | "option: " + .)]
    | join(", ");

def headings: ["Name", "Address", "Scale", "Level", "Allowed", "Marks", "Meaning"];
def cells:
    [([.name] + (.aliases // []) | join(", ")), .address, .scale, (.level // 0 | if . == 0 then "" else . end), allowed, marks,
     "\(.title). \(.help)"];

. as $model
| "", "## \(.name)",
  (.groups[] | "", "### \(.title)",
      ([.parameters[] as $name | $model.parameters[] | select(.name == $name) | cells] | table(headings))),
  "", "### Segments", "",
  (reduce .segments.banks[] as $bank ({next: 1, texts: []};
       .texts += ["Segments \(.next) to \(.next + $bank.count - 1) begin at \($bank.address), \($bank.stride) apart."]
       | .next += $bank.count)
   | .texts + ["The addresses here are added to that, and the names end in the segment's two digits."] | join(" ")),
  ([.segments | .target, .time, .output | .title |= gsub("%1"; "n") | cells] | table(headings)),
  (.choiceLists | to_entries[] | "", "### Choices: \(.key)",
      ([.value[] | [.value, .label + (if .max then ", \(.min) to \(.max) °C" else "" end)]] | table(["Value", "Meaning"]))),
  "", "### On the panel only",
  ([.panelOnly[] | [.name, .level, "\(.title). \(.help)"]] | table(["Name", "Level", "Meaning"]))
