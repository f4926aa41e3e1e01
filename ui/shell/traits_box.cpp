#include "shell/traits_box.h"

#include "station/known_traits.h"

namespace rampsoak::ui {

namespace {

Task<> saveTraits(Plant &plant, Target target, TraitsChange change)
{
    const QString title = target.title();
    const QPointer<Plant> owner(&plant);
    // The bus may be removed meanwhile, and this must not keep its port open.
    Pending<Result<KnownTraits>> pending = std::exchange(target, {}).call(changeTraits, change);
    const Result<KnownTraits> known = co_await pending;
    if (!owner)
        co_return;
    Q_EMIT owner->happened({title, known ? known->inWords().join(' ') : known.error().text(), !known});
    Q_EMIT owner->written(); // Times are read again, in their new unit.
}

} // namespace

TraitsBox::TraitsBox(Plant &plant) : m_plant(plant)
{
    m_timeUnit->setObjectName("timeUnit");
    m_timeUnit->addItems({toString(TimeUnit::Seconds), toString(TimeUnit::Minutes)});
    m_timeUnit->setPlaceholderText(tr("not confirmed"));
    m_timeUnit->setCurrentIndex(-1);
    m_forget->setObjectName("forgetTraits");
    m_form->setContentsMargins({});
    m_form->addRow(tr("&Programs count in"), m_timeUnit);
    m_form->addRow(labelFor(tr("&What is known of this unit"), m_known));
    m_form->addRow(m_known);
    m_form->addRow(m_forget);
    m_known->setObjectName("traits");
    m_known->setAccessibleName(withoutAccelerator(tr("&What is known of this unit")));
    m_known->setWordWrap(true);
    m_known->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_known->setSelectionMode(QAbstractItemView::NoSelection);
    m_known->addItem(tr("What is known of the unit shows once it answers."));
    setEnabled(false);
    if (const std::optional<Target> target = plant.selectedTarget())
        load(this, *target);
}

Task<> TraitsBox::load(QPointer<TraitsBox> self, Target target)
{
    Pending<Result<KnownTraits>> pending = std::exchange(target, {}).call(changeTraits, TraitsChange());
    const Result<KnownTraits> known = co_await pending;
    if (!self || !known)
        co_return;
    const std::optional<TimeUnit> unit = known->needsTimeUnit ? known->traits.timeUnit : TimeUnit::Minutes;
    self->m_confirmed = unit ? static_cast<int>(*unit) : -1;
    self->m_timeUnit->setCurrentIndex(self->m_confirmed);
    self->m_timeUnit->setEnabled(known->needsTimeUnit);
    self->m_known->clear();
    self->m_known->addItems(known->inWords());
    self->setEnabled(true);
}

void TraitsBox::save()
{
    TraitsChange change{m_forget->isChecked()};
    if (m_timeUnit->currentIndex() != m_confirmed)
        change.timeUnit = static_cast<TimeUnit>(m_timeUnit->currentIndex());
    if (const std::optional<Target> target = m_plant.selectedTarget(); target && (change.forget || change.timeUnit))
        saveTraits(m_plant, *target, change);
}

} // namespace rampsoak::ui
