#include "paper/certificate.h"

#include <QPainter>

#include <algorithm>

namespace rampsoak::ui {

using namespace history;

namespace {

/// It is laid out in these units, whatever the paper.
constexpr QSizeF kSheet(720, 1070);
constexpr QRgb kQuiet = 0x555b61;
constexpr QRgb kRule = 0xc4c8cc;
constexpr double kSoakRow = 19;
constexpr double kVerdictHeight = 72;
constexpr double kSigningTop = 968;

class Certificate
{
public:
    Certificate(QPainter &painter, const RunReport &report)
        : m_painter(painter), m_report(report), m_run(report.run), m_unit(toString(report.station.unit))
    {}

    void draw(const Letterhead &letterhead, const QImage &curve)
    {
        drawHead(letterhead);
        const double top = drawFacts(134) + 6;
        const double height = kSheet.width() * curve.height() / curve.width();
        m_painter.drawImage(QRectF(0, top, kSheet.width(), height), curve);
        drawRemarks(drawVerdict(drawSoaks(top + height + 8) + 12) + 8);
        drawSigning();
    }

private:
    struct Type {
        int size = 12;
        bool isBold = false;
        QRgb ink = 0;
        Qt::Alignment alignment = Qt::AlignLeft | Qt::AlignVCenter;
    };

    /// What does not fit is set smaller, and then cut short.
    void write(const QRectF &area, QString text, const Type &type)
    {
        constexpr int kSmallest = 8;
        constexpr qsizetype kLongest = 1500;
        const int flags = int(type.alignment) | Qt::TextWordWrap;
        const auto fits = [&] {
            const QRectF needed = m_painter.boundingRect(area, flags, text);
            return needed.height() <= area.height() && needed.width() <= area.width();
        };
        text.truncate(kLongest);
        QFont font = m_painter.font();
        font.setBold(type.isBold);
        for (int size = type.size; size == type.size || (size >= kSmallest && !fits()); --size) {
            font.setPixelSize(size);
            m_painter.setFont(font);
        }
        while (!fits() && text.size() > 2)
            text = text.left(std::min(text.size() - 2, text.size() * 19 / 20)) + "…";
        m_painter.setPen(QColor(type.ink));
        m_painter.drawText(area, flags, text);
    }

    void rule(double left, double right, double y, QRgb ink = kRule)
    {
        m_painter.setPen(QPen(QColor(ink), 0.8));
        m_painter.drawLine(QPointF(left, y), QPointF(right, y));
    }

    void drawHead(const Letterhead &letterhead)
    {
        const QSizeF logo = letterhead.logo.isNull()
                                ? QSizeF(0, 0)
                                : QSizeF(letterhead.logo.size()).scaled(200, 64, Qt::KeepAspectRatio);
        m_painter.drawImage(QRectF(QPointF(kSheet.width() - logo.width(), 0), logo), letterhead.logo);
        const double width = kSheet.width() - logo.width() - 16;
        write({0, 0, width, 30}, letterhead.company.simplified(), {20, true});
        write({0, 32, width, 36}, letterhead.address, {11, false, kQuiet, Qt::AlignLeft | Qt::AlignTop});
        rule(0, kSheet.width(), 74, 0);
        write({0, 82, 400, 42}, Tr::tr("Firing certificate"), {26, true});
        if (m_run.program.speed != 1)
            write({400, 82, 320, 24}, Tr::tr("SIMULATED: no real furnace"),
                  {16, true, 0xb3261e, Qt::AlignRight | Qt::AlignVCenter});
        write({400, 104, 320, 20},
              m_run.program.speed != 1 ? fill(Tr::tr("Run %1, at %2× speed"), m_run.id, m_run.program.speed)
                                       : fill(Tr::tr("Run %1"), m_run.id),
              {12, false, kQuiet, Qt::AlignRight | Qt::AlignVCenter});
    }

    [[nodiscard]] QString timeText(Instant time) const
    {
        const QDateTime date = m_report.dateOf(time).toLocalTime();
        return date.toString("yyyy-MM-dd HH:mm ") + date.timeZoneAbbreviation();
    }

    /// These yield where they end.
    double drawFacts(double top)
    {
        constexpr double kHeight = 44;
        const bool hasEnded = m_run.ending < Ending::Unknown;
        const std::vector<std::pair<QString, QString>> facts{
            {Tr::tr("Batch"), m_run.labels.batch},
            {Tr::tr("Recipe"), m_run.recipe},
            {Tr::tr("Operator"), m_run.labels.operatorName},
            {Tr::tr("Furnace"), m_report.station.title()},
            {m_run.isStartSeen ? Tr::tr("Started") : Tr::tr("First seen"), timeText(m_run.period.from)},
            {hasEnded ? Tr::tr("Ended") : Tr::tr("Last seen"), timeText(m_run.period.to)}};
        for (int index = 0; const auto &[name, value] : facts) {
            const int line = index / 3;
            const QPointF corner((index++ % 3) * kSheet.width() / 3, top + (line * kHeight));
            write({corner, QSizeF(228, 15)}, name, {10, false, kQuiet});
            write({corner + QPointF(0, 14), QSizeF(228, 29)}, value.isEmpty() ? "—" : value.simplified(),
                  {14, line == 0, 0, Qt::AlignLeft | Qt::AlignTop});
        }
        return top + (2 * kHeight);
    }

    [[nodiscard]] QStringList soakCells(const Visit &soak) const
    {
        return {QString::number(soak.stepNumber),
                fill("%1 %2 ±%3", soak.step.value_or(Step()).target, m_unit, m_run.labels.tolerance),
                lengthText(soak.planned.value_or(0)),
                lengthText(soak.inTolerance),
                soak.range ? fill(Tr::tr("%1 to %2 %3"), soak.range->first, soak.range->second, m_unit) : "—",
                verdictText(soak.verdict.value_or(Verdict::NotProven))};
    }

    double drawSoaks(double top)
    {
        constexpr std::size_t kMostSoaks = 10;
        constexpr std::array kEdges{0.0, 90.0, 230.0, 340.0, 460.0, 630.0, 720.0};
        std::vector<Visit> soaks;
        std::ranges::copy_if(m_report.judgement.visits, std::back_inserter(soaks), &Visit::isSoak);
        std::vector<QStringList> rows{{Tr::tr("Soak in step"), Tr::tr("Target"), Tr::tr("Planned"),
                                       Tr::tr("In tolerance"), Tr::tr("Measured"), Tr::tr("Result")}};
        for (std::size_t index = 0; index < std::min(soaks.size(), kMostSoaks); ++index)
            rows.push_back(soakCells(soaks[index]));
        if (soaks.empty())
            rows.push_back({Tr::tr("No soak was recorded.")});
        else if (soaks.size() > kMostSoaks)
            rows.push_back({fill(Tr::tr("The appendix has %1 more, and the verdict covers them all."),
                                 soaks.size() - kMostSoaks)});
        for (const QStringList &cells : rows) {
            const bool isHeading = &cells == &rows.front();
            for (int column = 0; column < cells.size(); ++column)
                write({kEdges.at(column), top,
                       (cells.size() == 1 ? kEdges.back() : kEdges.at(column + 1)) - kEdges.at(column) - 4, kSoakRow},
                      cells[column], {isHeading ? 10 : 12, false, isHeading ? kQuiet : 0});
            top += kSoakRow;
            rule(0, kSheet.width(), top, isHeading ? 0 : kRule);
        }
        return top;
    }

    double drawVerdict(double top)
    {
        constexpr std::array<QRgb, 3> kInks{0, 0x8f5600, 0xb3261e};
        const Judgement &judgement = m_report.judgement;
        const QRgb ink = kInks.at(static_cast<std::size_t>(judgement.verdict));
        m_painter.setPen(QPen(QColor(ink), 1.5));
        m_painter.drawRect(QRectF(1, top, kSheet.width() - 2, kVerdictHeight));
        write({14, top + 8, 160, 15}, Tr::tr("Verdict"), {10, false, kQuiet});
        write({14, top + 23, 160, 40}, verdictText(judgement.verdict), {24, true, ink});
        write({186, top + 4, kSheet.width() - 198, kVerdictHeight - 8}, judgement.reasons.join(' '), {11});
        return top + kVerdictHeight;
    }

    void drawRemarks(double top)
    {
        QStringList remarks;
        if (const std::optional<double> target = m_run.program.course.origin.coolsTo;
            target && m_run.ending == Ending::Completed)
            remarks << (m_report.cooledAt ? fill(Tr::tr("It had cooled freely to %1 %2 at %3."), *target, m_unit,
                                                 timeText(*m_report.cooledAt))
                                          : fill(Tr::tr("The end of its free cooling to %1 %2 is not in the record."),
                                                 *target, m_unit));
        if (const QString &offset = m_run.program.pvSettings.offset; !offset.isEmpty())
            remarks << fill(Tr::tr("Its readings include an offset that is set in the controller: %1."), offset);
        if (!m_report.alarms.empty())
            remarks << fill(Tr::tr("Alarms during the run: %1. The appendix lists them."), m_report.alarms.size());
        if (std::ranges::any_of(m_report.labelChanges, [](const Event &change) {
                return !change.before.isEmpty() && !change.subject.endsWith("/notes");
            }))
            remarks << Tr::tr("Its batch, operator or tolerance has been changed. The appendix has the earlier ones.");
        if (!m_run.labels.notes.isEmpty())
            remarks << fill(Tr::tr("%1: %2"), Tr::tr("Notes"), m_run.labels.notes.simplified());
        write({0, top, kSheet.width(), kSigningTop - top}, remarks.join('\n'),
              {11, false, 0, Qt::AlignLeft | Qt::AlignTop});
    }

    void drawSigning()
    {
        for (int index = 0; const QString &role : {Tr::tr("Fired by"), Tr::tr("Approved by"), Tr::tr("Date")}) {
            const double left = index++ * 248;
            rule(left, left + 224, kSigningTop + 44, 0);
            write({left, kSigningTop + 46, 224, 16}, role, {10, false, kQuiet});
        }
        write({0, kSheet.height() - 30, kSheet.width(), 30},
              fill(Tr::tr("Issued by Rampsoak at %1. The values are the controller's own readings, and it claims "
                          "compliance with no standard."),
                   QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm")),
              {9, false, kQuiet});
    }

    QPainter &m_painter;
    const RunReport &m_report;
    const Run &m_run;
    QString m_unit;
};

} // namespace

void drawCertificate(QPainter &painter, const QRectF &page, const RunReport &report, const Letterhead &letterhead,
                     const QImage &curve)
{
    const double scale = std::min(page.width() / kSheet.width(), page.height() / kSheet.height());
    painter.save();
    painter.translate(page.center().x() - (scale * kSheet.width() / 2), page.top());
    painter.scale(scale, scale);
    Certificate(painter, report).draw(letterhead, curve);
    painter.restore();
}

} // namespace rampsoak::ui
