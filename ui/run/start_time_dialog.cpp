#include "run/start_time_dialog.h"

#include "base/date.h"
#include "plant/planned_start.h"
#include "widgets/dialogs.h"
#include "widgets/widgets.h"

#include <QDateEdit>
#include <QRadioButton>

namespace rampsoak::ui {

namespace {

/// "5.30" and "0530" are "05:30".
QString clockIn(const QString &typed)
{
    static const QRegularExpression bare(R"(^(\d\d)(\d\d)$)");
    const QString clock =
        typed.normalized(QString::NormalizationForm_KC).trimmed().replace('.', ':').replace(bare, "\\1:\\2");
    return clock.indexOf(':') == 1 ? '0' + clock : clock;
}

} // namespace

Pending<std::optional<StartWish>> askForStartTime(QWidget *parent, const QString &station)
{
    auto *dialog = new Form(parent, fill(Tr::tr("Start %1 later"), station), Tr::tr("Next"));
    auto *starts = new QRadioButton(Tr::tr("&Start at"));
    auto *finishes = new QRadioButton(Tr::tr("&Finish by"));
    finishes->setObjectName("finishBy");
    starts->setChecked(true);
    const QDateTime soon = QDateTime::currentDateTime().addSecs(3600);
    auto *day = new QDateEdit(soon.date());
    day->setObjectName("startDay");
    day->setAccessibleName(Tr::tr("Day"));
    day->setCalendarPopup(true);
    day->setDisplayFormat("yyyy-MM-dd ddd");
    day->setDateRange(QDate::currentDate(), QDate::currentDate().addDays(kFarthestStart.count()));
    // A QTimeEdit would silently move a time that daylight saving skips.
    QLineEdit *time = textField(soon.toString("HH:00"), "startTime", "05:30");
    time->setAccessibleName(Tr::tr("Time"));
    time->setMaximumWidth(letterWidth(*dialog) * 12);
    auto *ahead = new Label;
    dialog->body().addLayout(row({starts, finishes, nullptr}));
    dialog->body().addLayout(row({day, time, ahead, nullptr}));
    dialog->explain(fill(Tr::tr("The engine must be running then, with the computer awake. It starts nothing if the "
                                "station has changed, is offline or is in alarm, or if it is more than %1 min late."),
                         kStartGrace.count()));

    const auto chosen = [day, time]() -> Result<QDateTime> {
        const QString clock = clockIn(time->text());
        if (!clock.contains(':') || !QTime::fromString(clock, Qt::ISODate).isValid())
            return fail(ErrorKind::Input, Tr::tr("Write the time like 05:30 or 22:00."));
        Result<QDateTime> date = parseDate(day->date().toString(Qt::ISODate) + ' ' + clock);
        return date.and_then([](const QDateTime &one) { return checkComing(one, utcNow()).map([&] { return one; }); });
    };
    const auto showAhead = [dialog, ahead, chosen] {
        dialog->showProblem({});
        const Result<QDateTime> date = chosen();
        ahead->setText(date ? fill(Tr::tr("in %1"),
                                   durationText(std::ceil(double(QDateTime::currentDateTime().secsTo(*date)) / 60)))
                            : QString());
    };
    // Somebody who types 05:30 in the evening means tomorrow, unless they have chosen the day.
    const auto isDayChosen = std::make_shared<bool>();
    QObject::connect(day, &QDateEdit::dateChanged, dialog, [=] {
        *isDayChosen = true;
        showAhead();
    });
    QObject::connect(time, &QLineEdit::textEdited, dialog, [=](const QString &typed) {
        const QSignalBlocker blocker(day);
        if (const Result<QDateTime> next = parseComingTime(clockIn(typed), QDateTime::currentDateTime());
            next && !*isDayChosen)
            day->setDate(next->toLocalTime().date());
        showAhead();
    });
    showAhead();
    const auto wish = std::make_shared<StartWish>();
    dialog->setCheck(
        [=] { return chosen().map([&](const QDateTime &date) { *wish = {date, finishes->isChecked()}; }); });
    time->setFocus();
    time->selectAll();
    dialog->fit(64);
    return dialog->await<StartWish>([wish] { return *wish; });
}

} // namespace rampsoak::ui
