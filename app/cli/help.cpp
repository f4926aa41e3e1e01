#include "options.h"

namespace rampsoak::cli {

namespace {

constexpr auto kCommandsHelp =
    QT_TRANSLATE_NOOP("rampsoak::Tr", R"(Usage: rampsoak-cli COMMAND [ARGUMENTS] --port PORT [OPTIONS]

Commands:
  ports [list]             The serial ports, their adapters, and a workspace's buses on them.
  ports use PORT           A workspace's bus is now on this port, with the same furnaces.
  scan [--slow]            Find stations, their models, and the baud rate and format.
  status                   PV, SV, MV, mode, program state and alarms, a line a station.
  get [NAME…]              Read parameters; with no name, all but the segments.
  set NAME=VALUE…          Check all, write what differs, and read it back.
  traits [--time-unit s|min] [--forget]
                           What is known of a unit; confirm its time unit, or forget it all.
  inspect [-o FILE]        Find by reading how units differ from the manuals; FILE is for a bug report.
  trial [--yes]            Settle the rest on one stopped station, in six minutes and with no heat.
  trial --undo|--forget    Put back the settings of a trial that broke off, or leave them.
  map [list]               The inferred registers, and which of them are confirmed.
  map check [NAME=VALUE…]  Confirm them by what the real panel shows; it asks for each unless given.
  run RECIPE [--batch TEXT] [--operator TEXT] [--notes TEXT] [--first-segment N|free] [--stop] [--dry-run] [--yes]
                           Check, download, verify, start and label. It takes the options of program write.
  program write FILE [--first-segment N|free] [--stop] [--time-unit s|min] [--unit C|F] [--dry-run] [--yes]
                           Download a recipe and select it. --unit is the controller's.
                           --dry-run only shows what would run from the present PV.
  program read [-o FILE]   The selected group as a recipe.
  program list             All groups.
  program start|pause|resume|jump N
                           Run control.
  program extend [MINUTES] Lengthen the running step, by 10 minutes unless given.
  program skip             Leave the running step for the next.
  program stop [--heat-off]
                           Stop; --heat-off also ends the heat of manual mode or a fixed setpoint.
  program select|delete N  The group that begins at segment N.
  recipe check FILE --model M
                           Show a recipe's steps and its problems. Needs no device.
  recipe convert IN OUT [--unit C|F] [--to recipe|csv|tsv|xlsx|kiln]
                           Write it in another format or unit. Needs no device.
  furnace learn [LOG.csv] [-o FILE] [--from-unit C|F] [--times STYLE] [--columns ROLES] [--from T] [--to T]
                           Fit a model to a log of time, PV and output, or to a station's history.
  furnace replay FILE LOG.csv
                           Drive the model with another log's output: its error, and the heating power.
  furnace predict FILE RECIPE [-o SLOWED] [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off]
                           Whether the furnace can follow a recipe; -o saves it slowed to what it can do.
  furnace tune FILE        Propose P, I and D. It writes nothing.
  furnace show             A station's learned furnace, its fastest rates, and its power from run to run.
  furnace rating [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off] [--valve on|off]
                           Show or set what a station's energy, cost and cones are worked out from.
  backup -o FILE [--note TEXT]
                           Save the chosen stations in one file.
  backups [list]           The backups that are kept in the data folder.
  backups timeline         What changed on each station from backup to backup.
  backups schedule [MINUTES|off]
                           Show or set a workspace's scheduled backups.
  backups reference [FILE|none]
                           Show or set the backup that a workspace must not drift from.
  diff FILE [FILE2] [--from N] [--matrix]
                           Compare a backup with the live stations, or with another backup.
                           With --from and no file, compare them with live station N.
  restore FILE [--from N] [--dry-run] [--yes] [--stop] [--checklist]
                           Put a backup back; --from copies station N onto the chosen ones.
                           --checklist only lists what to set on a new controller's panel.
  restore --undo|--resume|--forget
                           Undo the last restore; finish or drop one that broke off.
  record [--interval MS] [--duration S] [--alarms RULES]
                           Log samples, alarms and runs to the history; every 1000 ms unless given.
                           RULES, such as pvHigh=1250,pvLow=5, are for this recording only.
  engine [list]            What is recording on this computer: the service, a record, or a window's engine.
  engine stop [PROCESS] [--yes]
                           End one of them. The controllers go on as they are.
  alarms [list]            The alarms that are on or not acknowledged, the most urgent first.
  alarms acknowledge [ALARM…] [--all]
                           Acknowledge them, by their numbers or all.
  alarms replay LOG.csv [--tolerance T] [--learned FILE]
                           The alarms that a log would have raised. It is read as for furnace learn.
  alarms rules [NAME=VALUE…]
                           Show or set the alarm rules of a workspace's stations.
  history export -o FILE.csv [--from T] [--to T] [--decimal point|comma] [--wide] [--every S]
                           The samples. T is like 2026-01-31 or "2026-01-31 08:00".
                           --wide has a column for each value, and a row each S seconds.
  history log [TEXT] [--from T] [--to T]
                           Alarms, events, notes and the audit trail of writes.
  history keep [DAYS]      Show or set how long the history is kept; 0 is for ever.
  runs [TEXT] [--batch TEXT] [--recipe TEXT] [--from T] [--to T]
                           The recorded runs, or those that fit.
  label RUN [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           Change a run's labels. The log keeps the old ones.
  letterhead [--company TEXT] [--address TEXT] [--logo FILE]
                           Show or set what heads a certificate; --logo none removes the logo.
  report RUN -o FILE.pdf [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]
                           A run's certificate, with its verdict and an appendix.
)");

QString absenceHelp()
{
    return Tr::tr(R"(  run RECIPE --at T|--finish-by T
                           Download now; the engine starts it later. T is like 05:30 or "2026-01-31 05:30".
  plans [list]             The starts that are planned.
  plans cancel [--all]     Cancel those of --station, or all. A stop cancels one too.
  alerts [list]            What is sent by email and webhook, and where to.
  alerts set NAME=VALUE…   Change that, as in alarms=high email.host=smtp.example.com
                           webhook=off|ntfy|slack|json|wecom|dingtalk|feishu|line|telegram
  alerts secret email.password|webhook.url|webhook.token|heartbeat.url [--forget]
                           Ask for a secret, or read it from standard input.
  alerts test              Send a test on each channel that is on.
  page [list]              The status page for a phone: its settings and its link.
  page set NAME=VALUE…     Change them, as in serve=on listen=all
  page token               Replace the token, so that the old link stops working.
  users [list]             Who may sign in.
  users add|level NAME viewer|operator|engineer
                           Add a user, with a password that is asked for, or change the level.
  users password|remove NAME
                           Give a user a new password, or remove them.
  users idle MINUTES|off   When an idle window signs its user out.
  users off [--yes]        Remove all users, so that everybody may do everything.
)");
}

QString userHelp()
{
    return Tr::tr(R"(Where users are set up:
  --user NAME              Sign in. The password is RAMPSOAK_PASSWORD, or else is asked for.
)");
}

QString optionsHelp()
{
    return Tr::tr(R"(Options:
  --port PORT              A serial device, tcp://host:502, rtu+tcp://host:4001, or demo.
  --baud N                 9600 unless given.
  --format F               8N1 unless given; or 8E1, 8O1, 8N2.
  --station LIST           Such as 1,2,5-9; 1 unless given.
  --workspace FILE         A workspace, in place of the options above.
  --bus NAME               One bus of a workspace or a backup.
  --model M                p900x or m2000; detected unless given.
  --timeout MS             How long a station may take to answer; 300 unless given.
  --gap MS                 More silence between frames than 3.5 characters.
  --trust-inferred         Allow writes to registers that are inferred from an unclear manual.
  --data-dir DIR           Where the history, snapshots and your own model files are kept.
  --yes                    Go on without the question that a command would ask.
  --json                   Results as JSON.
  --language L             en, zh_TW or zh_CN; the system's unless given.
  --help, --version

For diff and restore:
  --map N=LIST             Saved stations and their targets, such as 1=5,2=6-8.
  --from-bus NAME          The saved bus, where it is not the one in --bus.
  --only NAMES             Restore just these settings or groups, such as P1,alarms,segments.
  --except NAMES           Restore all but these.

For what a recipe file leaves open:
  --from-unit C|F          Its temperature unit.
  --times STYLE            How its times are written: min, h, s, h:mm or m:ss.
  --rates h|min|s          What its rates are per.
  --columns ROLES          Each column's role, with a unit if need be: ignore,rate:min,target:F,hold:h
                           The other roles are from, time, elapsed, next, both, output and unit.
  --table N                Which of its schedules or sheets, by number or name.
  --skip LINES             Lines to leave out, such as 4,7-9.
  --ranges low|high        Which end of a range such as 10-15 to take.
  --decimal point|comma    What the mark in a number such as 1,250 is.
  --as-shown               Take its steps, though some of its words are not understood.
  --start T                The temperature that its first ramp starts from.
  --allow LIST             What a soak's record may lack, such as gaps=0,wildReadings=1; or none.
  --wait-band T            Soaks wait until PV is this near; 0 for no waiting.
  --repeats N              How often it runs again.
  --end off|hold           The heat goes off at its end, or the last SV is held.
  --cool-to T              A last step of free cooling, down to this.

Exit status: 0 done, 1 the device or the link failed or its state forbids it,
2 bad usage or input, 3 differences found.

Try: rampsoak-cli status --port demo --station 1-4
)");
}

} // namespace

QString helpText()
{
    return Tr::tr(kCommandsHelp) + absenceHelp() + '\n' + userHelp() + '\n' + optionsHelp();
}

} // namespace rampsoak::cli
