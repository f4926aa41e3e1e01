#include "paper/report_pdf.h"

#include "paper/certificate.h"
#include "paper/paper.h"
#include "paper/report_charts.h"
#include "report/station_furnace.h"

namespace rampsoak::ui {

using namespace history;

namespace {

constexpr std::size_t kMostRows = 300;

QString tableOf(const QStringList &headings, const std::vector<QStringList> &rows)
{
    if (rows.empty())
        return tagged("p", Tr::tr("None."));
    QString html = tableStart() + "<thead><tr>";
    for (const QString &heading : headings)
        html += tagged("th align=left bgcolor=#e4e4e4", heading);
    html += "</tr></thead>";
    for (std::size_t index = 0; index < std::min(rows.size(), kMostRows); ++index) {
        html += "<tr>";
        for (const QString &cell : rows[index])
            html += tagged("td", cell);
        html += "</tr>";
    }
    html += "</table>";
    return rows.size() > kMostRows ? html + tagged("p", fill(Tr::tr("And %1 more."), rows.size() - kMostRows)) : html;
}

QString eventSection(const QString &title, const RunReport &report, const std::vector<Event> &events)
{
    std::vector<QStringList> rows;
    std::ranges::transform(events, std::back_inserter(rows), [&](const Event &event) {
        return QStringList{dateText(report.dateOf(event.time)), event.fullText(), event.user};
    });
    const bool ofAlarms = !events.empty() && events.front().kind == EventKind::Alarm;
    return tagged("h3", title) +
           tableOf({Tr::tr("Time"), Tr::tr("What"), ofAlarms ? Tr::tr("Acknowledged by") : Tr::tr("User")}, rows);
}

QString factsOf(const RunReport &report, const furnace::Rating &rating)
{
    const Run &run = report.run;
    const QString unit = toString(report.station.unit);
    const QDateTime start = report.dateOf(run.period.from).toLocalTime();
    const std::vector<std::pair<QString, QString>> facts{
        {Tr::tr("Station"),
         report.station.name.isEmpty()
             ? fill(Tr::tr("Address %1 on %2"), report.station.station, report.station.bus)
             : fill(Tr::tr("%1, address %2 on %3"), report.station.name, report.station.station, report.station.bus)},
        {Tr::tr("Batch"), run.labels.batch},
        {Tr::tr("Operator"), run.labels.operatorName},
        {Tr::tr("Recipe"), run.recipe},
        {run.isStartSeen ? Tr::tr("Started") : Tr::tr("First seen"),
         fill(run.isStartSeen ? "%1 %2" : Tr::tr("%1 %2, when it was running already"), dateText(start),
              start.timeZoneAbbreviation())},
        {Tr::tr("Last seen"),
         fill(Tr::tr("%1, after %2"), dateText(report.dateOf(run.period.to)), lengthText(run.period.length()))},
        {Tr::tr("Ending"), endingText(run.ending)},
        {Tr::tr("Settings"), run.program.steps().empty() ? QString() : run.program.settings.inWords(unit).join(' ')},
        {Tr::tr("Tolerance"), fill("±%1 %2", run.labels.tolerance, unit)},
        {Tr::tr("PV offset"), run.program.pvSettings.offset},
        {Tr::tr("Allowances"), run.program.course.origin.allowances.inWords(unit)},
        {Tr::tr("Time unit"), !run.program.timeUnit                       ? Tr::tr("seconds, not confirmed")
                              : run.program.timeUnit == TimeUnit::Seconds ? toString(TimeUnit::Seconds)
                                                                          : QString()},
        {Tr::tr("Estimates"), estimatesOf(report, rating).join(' ')},
        {Tr::tr("Notes"), run.labels.notes}};
    QString html = "<table cellpadding=1>";
    for (const auto &[name, value] : facts)
        html += value.isEmpty() ? QString()
                                : "<tr>" + tagged("td width=80 style='color:#555'", name) +
                                      tagged("td style='white-space:pre-wrap'", value) + "</tr>";
    return html + "</table>";
}

QString htmlOf(const RunReport &report, const furnace::Rating &rating)
{
    const Judgement &judgement = report.judgement;
    QString html = tagged("h1", fill(Tr::tr("Appendix to run %1: %2"), report.run.id, report.station.title()));
    if (report.run.program.speed != 1)
        html += tagged(
            "h3",
            fill(Tr::tr(
                     "SIMULATED. The curve and the segments are by the demo plant's clock, which is %1 times as fast."),
                 report.run.program.speed));
    html += factsOf(report, rating) + tagged("h2", fill(Tr::tr("Verdict: %1"), verdictText(judgement.verdict))) +
            tagged("p", judgement.reasons.join(' '));
    html += tagged("h3", Tr::tr("Segments"));
    std::vector<QStringList> rows;
    for (const Visit &visit : judgement.visits)
        rows.push_back(visitCells(visit, report.station.unit));
    html += tableOf(visitHeadings(), rows) +
            "<p style='white-space:nowrap'><img src=0 width=200><img src=1 width=200><img src=2 width=200></p>";
    rows.clear();
    for (const Allowed &use : judgement.allowed)
        rows.push_back({dateText(report.dateOf(use.time)), allowedText(use, report)});
    if (!rows.empty())
        html += tagged("h3", Tr::tr("Allowances used")) + tableOf({Tr::tr("Time"), Tr::tr("What")}, rows);
    html += eventSection(Tr::tr("Alarms"), report, report.alarms) +
            eventSection(Tr::tr("Writes by Rampsoak"), report, report.writes);
    if (!report.labelChanges.empty())
        html += eventSection(Tr::tr("Changes of its labels"), report, report.labelChanges);
    if (!report.notes.empty())
        html += eventSection(Tr::tr("Notes"), report, report.notes);
    rows.clear();
    for (const Period &gap : judgement.gaps)
        rows.push_back({dateText(report.dateOf(gap.from)), dateText(report.dateOf(gap.to)), lengthText(gap.length())});
    return html + tagged("h3", Tr::tr("Gaps in the record")) +
           tableOf({Tr::tr("From"), Tr::tr("To"), Tr::tr("Length")}, rows) +
           tagged("p style='color:#555'", Tr::tr("The values are the controller's own readings. Changes made at its "
                                                 "panel are not among the writes, and an M2000's own alarms "
                                                 "cannot be read. This report claims compliance with no standard."));
}

} // namespace

Result<> saveReport(const QString &path, const RunReport &report, const QString &dataFolder)
{
    RS_LET(letterhead, readLetterhead(dataFolder));
    RS_LET(rating, FurnaceFiles(dataFolder, report.station).rating());
    std::map<QString, QImage> pictures;
    for (const QImage &chart : segmentCharts(report))
        pictures.emplace(QString::number(pictures.size()), chart);
    const Cover certificate = [&](QPainter &painter, const QRectF &page) {
        drawCertificate(painter, page, report, letterhead, curveChart(report));
    };
    return savePdf(path, fill(Tr::tr("Run %1: %2"), report.run.id, report.station.title()),
                   documentOf(htmlOf(report, rating), pictures, certificate));
}

} // namespace rampsoak::ui
