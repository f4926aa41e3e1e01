#include "trend/trend_export.h"

#include "base/text_file.h"
#include "report/wide_export.h"
#include "widgets/dialogs.h"

#include <QBuffer>
#include <QPainter>

namespace rampsoak::ui {

using namespace history;

Work exportTrend(Plant &plant, JobBar &bar, HistoryClient &history, HistoryPlot &plot, TrendFile kind)
{
    const HistoryPlot::Cursors cursors = plot.cursors();
    const std::vector<Pen> pens = plot.content().query.pens;
    const bool ofDemo = plant.showsDemo();
    const Period period = cursors ? Period{std::ranges::min(*cursors), std::ranges::max(*cursors) + 1} : plot.period();
    const bool asPicture = kind == TrendFile::Picture;
    QImage picture = asPicture ? plot.picture() : QImage();
    if (asPicture && ofDemo) {
        QPainter painter(&picture);
        painter.setPen(colour(Ink::Caution));
        painter.drawText(QRectF({}, picture.deviceIndependentSize()).adjusted(0, 36, 0, 0),
                         Qt::AlignTop | Qt::AlignHCenter, Tr::tr("Simulated data"));
    }
    const QString filter = asPicture ? Tr::tr("Picture (*.png)") : Tr::tr("Spreadsheet (*.csv)");
    const QString suggestion =
        plot.dateOf(period.from).toString("'trend-'yyyy-MM-dd-HHmm") + (asPicture ? ".png" : ".csv");
    const QString path = co_await pickFileToSave(&bar, Tr::tr("Export the trend"), filter, suggestion);
    if (path.isEmpty())
        co_return QString();
    if (asPicture) {
        QBuffer buffer;
        picture.save(&buffer, "PNG");
        RS_CO_TRY(saveFile(path, buffer.data()));
        co_return fill(Tr::tr("Saved as %1."), path);
    }
    const Job job(plant, bar, Job::Reads, Tr::tr("Exporting"));
    const auto write = [=, progress = job.progress()](Reader &reader) {
        WideOptions wide{path, {}, period};
        for (const Pen &pen : pens)
            wide.pens.emplace_back(pen.series, pen.channel);
        return kind == TrendFile::Columns ? exportWide(reader, wide, progress)
                                          : exportCsv(reader, {path, stationsOf(pens), period}, progress);
    };
    RS_CO_LET(exported, co_await history.await(ofDemo, write));
    co_return (fill(cursors ? Tr::tr("Saved %1 rows from between the cursors as %2.") : Tr::tr("Saved %1 rows as %2."),
                    exported.rows, path) +
               ' ' + exported.notes.join(' '))
        .trimmed();
}

} // namespace rampsoak::ui
