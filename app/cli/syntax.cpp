#include "syntax.h"

namespace rampsoak::cli {

namespace {

QStringList importOptions()
{
    return {"from-unit", "times",  "start",    "allow",     "rates",   "columns", "table",  "skip",
            "decimal",   "ranges", "as-shown", "wait-band", "repeats", "end",     "cool-to"};
}

QStringList downloadOptions()
{
    return importOptions() + QStringList{"first-segment", "stop", "time-unit", "yes", "unit", "dry-run"};
}

constexpr qsizetype kMany = 10'000;

std::vector<Syntax> syntaxesOfFiring()
{
    return {
        {"scan", "[--slow]", 0, 0, {"slow"}},
        {"ports list", "[--workspace FILE]", 0, 0, {}},
        {"ports use", "PORT --workspace FILE [--bus NAME] [--yes]", 1, 1, {"yes"}},
        {"status", "", 0, 0, {}},
        {"get", "[NAME…]", 0, kMany, {}},
        {"set", "NAME=VALUE…", 1, kMany, {"yes"}},
        {"traits", "[--time-unit s|min] [--forget]", 0, 0, {"time-unit", "forget"}},
        {"inspect", "[-o FILE]", 0, 0, {"output"}},
        {"trial", "[--yes] [--undo|--forget]", 0, 0, {"yes", "undo", "forget"}},
        {"program write", "FILE [--first-segment N|free] [--stop] [--time-unit s|min] [--unit C|F] [--dry-run] [--yes]",
         1, 1, downloadOptions()},
        {"run",
         "RECIPE [--batch TEXT] [--operator TEXT] [--notes TEXT] [--at T|--finish-by T] [--yes] [the options of "
         "program write]",
         1, 1, downloadOptions() + QStringList{"batch", "operator", "notes", "at", "finish-by"}},
        {"program extend", "[MINUTES] [--yes]", 0, 1, {"yes"}},
        {"program skip", "[--yes]", 0, 0, {"yes"}},
        {"map list", "", 0, 0, {}},
        {"map check", "[NAME=VALUE…]", 0, kMany, {}},
        {"program read", "[-o FILE] [--time-unit s|min]", 0, 0, {"output", "time-unit"}},
        {"program list", "[--time-unit s|min]", 0, 0, {"time-unit"}},
        {"program start", "", 0, 0, {"yes"}},
        {"program pause", "[--yes]", 0, 0, {"yes"}},
        {"program resume", "[--yes]", 0, 0, {"yes"}},
        {"program stop", "[--heat-off]", 0, 0, {"yes", "heat-off"}},
        {"program jump", "N", 1, 1, {"yes"}},
        {"program select", "N", 1, 1, {}},
        {"program delete", "N [--yes]", 1, 1, {"yes"}},
        {"recipe check", "FILE --model M [--unit C|F] [--time-unit s|min]", 1, 1,
         importOptions() + QStringList{"unit", "time-unit"}},
        {"recipe convert", "IN OUT [--unit C|F] [--to recipe|csv|tsv|xlsx|kiln]", 2, 2,
         importOptions() + QStringList{"unit", "to"}},
        {"furnace learn",
         "[LOG.csv] [-o FILE] [--from-unit C|F] [--times STYLE] [--columns ROLES] [--from T] [--to T]",
         0,
         1,
         {"output", "from-unit", "times", "columns", "from", "to"}},
        {"furnace replay",
         "FILE LOG.csv [--from-unit C|F] [--times STYLE] [--columns ROLES]",
         2,
         2,
         {"from-unit", "times", "columns"}},
        {"furnace predict", "FILE RECIPE [-o SLOWED] [--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off]", 2,
         2, importOptions() + QStringList{"output", "kw", "price", "currency", "cones"}},
        {"furnace tune", "FILE", 1, 1, {}},
        {"furnace show", "", 0, 0, {}},
        {"furnace rating",
         "[--kw KW] [--price PRICE] [--currency TEXT] [--cones on|off] [--valve on|off]",
         0,
         0,
         {"kw", "price", "currency", "cones", "valve"}},
    };
}

std::vector<Syntax> syntaxesOfRecords()
{
    return {
        {"backup", "-o FILE [--note TEXT]", 0, 0, {"output", "note"}},
        {"backups list", "", 0, 0, {}},
        {"backups timeline", "", 0, 0, {}},
        {"backups schedule", "[MINUTES|off] --workspace FILE", 0, 1, {}},
        {"backups reference", "[FILE|none] --workspace FILE", 0, 1, {}},
        {"diff", "FILE [FILE2] [--from N] [--map N=LIST] [--matrix]", 0, 2, {"from", "from-bus", "map", "matrix"}},
        {"restore",
         "FILE|--undo|--resume|--forget [--from N] [--map N=LIST] [--only NAMES] [--except NAMES] [--dry-run] [--yes] "
         "[--stop] [--checklist]",
         0,
         1,
         {"from", "from-bus", "map", "only", "except", "undo", "resume", "forget", "dry-run", "yes", "stop",
          "checklist"}},
        {"record", "[--interval MS] [--duration S] [--alarms RULES]", 0, 0, {"interval", "duration", "alarms"}},
        {"engine list", "", 0, 0, {}},
        {"engine stop", "[PROCESS] [--yes]", 0, 1, {"yes"}},
        {"engine run", "", 0, 0, {}},
        {"alarms list", "", 0, 0, {}},
        {"alarms acknowledge", "ALARM…|--all", 0, kMany, {"all"}},
        {"alarms replay",
         "LOG.csv [--tolerance T] [--learned FILE] [--from-unit C|F] [--times STYLE] [--columns ROLES]",
         1,
         1,
         {"tolerance", "learned", "from-unit", "times", "columns"}},
        {"alarms rules", "[NAME=VALUE…] --workspace FILE", 0, kMany, {}},
        {"history export",
         "-o FILE.csv [--from T] [--to T] [--decimal point|comma] [--wide] [--every S]",
         0,
         0,
         {"output", "from", "to", "decimal", "wide", "every"}},
        {"history log", "[TEXT] [--from T] [--to T]", 0, 1, {"from", "to"}},
        {"history keep", "[DAYS] [--yes]", 0, 1, {"yes"}},
        {"runs", "[TEXT] [--batch TEXT] [--recipe TEXT] [--from T] [--to T]", 0, 1, {"from", "to", "batch", "recipe"}},
        {"label",
         "RUN [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]",
         1,
         1,
         {"batch", "operator", "notes", "tolerance"}},
        {"letterhead", "[--company TEXT] [--address TEXT] [--logo FILE|none]", 0, 0, {"company", "address", "logo"}},
        {"report",
         "RUN -o FILE.pdf [--batch TEXT] [--operator TEXT] [--notes TEXT] [--tolerance T]",
         1,
         1,
         {"output", "batch", "operator", "notes", "tolerance"}},
    };
}

std::vector<Syntax> syntaxesOfAbsence()
{
    return {
        {"plans list", "", 0, 0, {}},
        {"plans cancel", "--station LIST|--all", 0, 0, {"all"}},
        {"alerts list", "", 0, 0, {}},
        {"alerts set", "NAME=VALUE…", 1, kMany, {}},
        {"alerts secret", "NAME [--forget]", 1, 1, {"forget"}},
        {"alerts test", "", 0, 0, {}},
        {"page list", "", 0, 0, {}},
        {"page set", "NAME=VALUE…", 1, kMany, {}},
        {"page token", "", 0, 0, {}},
        {"users list", "", 0, 0, {}},
        {"users add", "NAME viewer|operator|engineer", 2, 2, {}},
        {"users level", "NAME viewer|operator|engineer", 2, 2, {}},
        {"users password", "NAME", 1, 1, {}},
        {"users remove", "NAME", 1, 1, {}},
        {"users idle", "MINUTES|off", 1, 1, {}},
        {"users off", "[--yes]", 0, 0, {"yes"}},
    };
}

} // namespace

const std::vector<Syntax> &syntaxes()
{
    static const std::vector<Syntax> all = [] {
        std::vector<Syntax> joined = syntaxesOfFiring();
        std::ranges::copy(syntaxesOfRecords(), std::back_inserter(joined));
        std::ranges::copy(syntaxesOfAbsence(), std::back_inserter(joined));
        return joined;
    }();
    return all;
}

} // namespace rampsoak::cli
