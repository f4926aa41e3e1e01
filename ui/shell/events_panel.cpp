#include "shell/events_panel.h"

namespace rampsoak::ui {

namespace {

constexpr int kKeptEvents = 2000;

} // namespace

EventsPanel::EventsPanel(Plant &plant)
    : Table({tr("Time"), tr("Source"), tr("Event")},
            tr("Nothing has happened since this window was opened. The Alarms page has the log."))
{
    setObjectName("events");
    setColumnWidth(0, fontMetrics().horizontalAdvance("2000-00-00 00:00:00") + 16);
    setColumnWidth(1, letterWidth(*this) * 32);
    connect(&plant, &Plant::happened, this, &EventsPanel::add);
}

void EventsPanel::add(const Happening &happening)
{
    auto *item = new QTreeWidgetItem({QDateTime::currentDateTime().toString("yyyy-MM-dd HH:mm:ss"), happening.source,
                                      happening.isTrouble ? flagged(happening.text) : happening.text});
    item->setToolTip(2, tipFor(happening.text));
    if (happening.isTrouble)
        setRowInk(item, Ink::Trouble);
    insertTopLevelItem(0, item);
    delete takeTopLevelItem(kKeptEvents);
}

} // namespace rampsoak::ui
