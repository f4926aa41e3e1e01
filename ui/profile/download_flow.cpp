#include "profile/download_flow.h"

#include "import/library.h"
#include "live/titles.h"
#include "plant/firing.h"
#include "plant/firing_words.h"
#include "profile/preview_plot.h"
#include "report/station_furnace.h"
#include "widgets/dialogs.h"
#include "widgets/remarks.h"

#include <QListWidget>
#include <QRadioButton>
#include <QSpinBox>

namespace rampsoak::ui {

namespace {

constexpr qsizetype kWarningsThatFit = 3;

struct DownloadOrder {
    std::vector<Target> targets;
    DownloadOptions options;
    QStringList outcomes;
    bool hasFailed = false;
};

struct Planned {
    Target target;
    QString title;
    DownloadPlan plan;
};

Pending<DownloadOrder> chooseStations(Plant &plant, QWidget *parent)
{
    auto *dialog = new Form(parent, Tr::tr("Download"), Tr::tr("Show what will change"));
    auto *list = new QListWidget;
    list->setObjectName("targets");
    const std::vector<Target> all = plant.targets();
    const std::optional<Target> selected = plant.selectedTarget();
    for (const Target &target : all) {
        auto *item = new QListWidgetItem(titleOf(plant, target), list);
        item->setCheckState(target == selected ? Qt::Checked : Qt::Unchecked);
        if (target == selected)
            list->setCurrentItem(item);
    }
    auto *replace = new QRadioButton(Tr::tr("In place of the &selected group"));
    auto *free = new QRadioButton(Tr::tr("In &free room"));
    auto *at = new QRadioButton(Tr::tr("&At segment"));
    auto *segment = new QSpinBox;
    free->setObjectName("freeRoom");
    replace->setChecked(true);
    segment->setRange(1, 999);
    QObject::connect(segment, &QSpinBox::valueChanged, at, [at] { at->setChecked(true); });

    QVBoxLayout &body = dialog->body();
    body.addWidget(labelFor(Tr::tr("&To these stations"), list));
    body.addWidget(list, 1);
    body.addWidget(replace);
    body.addWidget(free);
    body.addLayout(row({at, segment, nullptr}));
    list->setFocus();
    dialog->resize(letterWidth(*dialog) * 64, dialog->fontMetrics().height() * 24);
    return openFor<DownloadOrder>(dialog, [=](int result) {
        // The plan may stop, damage and round: the question then says so, and nothing is written before the answer.
        DownloadOrder order{
            {}, {.stop = true, .allowDamage = true, .inFreeRoom = free->isChecked(), .allowRounding = true}};
        if (at->isChecked())
            order.options.firstSegment = segment->value();
        for (int index = 0; result == QDialog::Accepted && index < list->count(); ++index) {
            if (list->item(index)->checkState() == Qt::Checked)
                order.targets.push_back(all[index]);
        }
        return order;
    });
}

QString segmentText(const Segment &segment, const DownloadPlan &plan, const QString &unit)
{
    if (segment.isSeparator())
        return "—";
    const Step step = toRecipe({segment}, plan.found.model(), plan.found.timeUnit()).steps.front();
    return fill(Tr::tr("%1 %2, %3 min, %4 %"), step.target, unit, plainNumber(step.minutes, 2), step.outputLimit);
}

void describe(Question &question, const Planned &planned, bool alone)
{
    const auto &[target, title, plan] = planned;
    const QString unit = toString(target.config().unit);
    QStringList facts{
        fill(Tr::tr("It goes into %1 and becomes the selected group. It is not started."), plan.group.text())};
    if (plan.replaced)
        facts << fill(plan.replacedName.isEmpty() ? Tr::tr("It replaces the group in %1.")
                                                  : Tr::tr("It replaces %2 in %1."),
                      plan.replaced->text(), quoted(plan.replacedName));
    const QStringList settings = describeSettings(plan, target.config().unit);
    if (alone) {
        question.paragraphs << facts.join(' ') << plan.preview.opening << settings;
        question.picture = previewPlot(plan.preview, plan.settings, plan.found.value(Role::Pv), target.config().unit);
    } else {
        question.rows.insert(question.rows.end(), {{title}, {facts.join(' ') + ' ' + plan.preview.opening}, settings});
    }
    for (const QString &text : plan.notes)
        question.rows.push_back({text});
    for (std::size_t index = 0; index < plan.before.size(); ++index) {
        if (plan.before[index] != plan.after[index])
            question.rows.push_back({QString::number(index + 1), segmentText(plan.before[index], plan, unit),
                                     segmentText(plan.after[index], plan, unit)});
    }
}

void addWarnings(Question &question, const std::vector<Planned> &all)
{
    Remarks remarks;
    QStringList warnings;
    for (const Planned &planned : all) {
        warnings = planned.plan.warnings + QStringList(planned.plan.preview.ending);
        warnings.removeAll(QString());
        for (const QString &text : warnings)
            remarks.add(planned.title, text);
    }
    warnings = all.size() == 1 ? flaggedEach(warnings) : remarks.lines(true);
    const qsizetype more = warnings.size() - kWarningsThatFit;
    while (warnings.size() > kWarningsThatFit)
        question.rows.insert(question.rows.begin(), {warnings.takeLast()});
    question.paragraphs << warnings;
    if (more > 0)
        question.paragraphs << flagged(fill(Tr::tr("More warnings head the table: %1."), more));
}

Question questionFor(const std::vector<Planned> &all, const QString &name)
{
    const bool alone = all.size() == 1;
    Question question{
        fill(Tr::tr("Download %1 to %2?"), name, alone ? all.front().title : fill(Tr::tr("%1 stations"), all.size())),
        {},
        {Tr::tr("Download")},
        {Tr::tr("Segment"), Tr::tr("Now"), Tr::tr("Becomes")}};
    QStringList damaged;
    QStringList stopped;
    for (const Planned &planned : all) {
        describe(question, planned, alone);
        for (const Group &group : planned.plan.damaged)
            damaged << fill(Tr::tr("%1 of %2"), group.text(), planned.title);
        if (planned.plan.stopsProgram)
            stopped << planned.title;
    }
    addWarnings(question, all);
    if (!damaged.isEmpty()) {
        question.paragraphs << flagged(fill(Tr::tr("This damages the group in %1."), damaged.join("; ")));
        question.answers = {Tr::tr("Download and damage it")};
    }
    if (!stopped.isEmpty()) {
        question.paragraphs << flagged(fill(Tr::tr("This stops the running program of %1."), stopped.join("; ")));
        question.answers = {Tr::tr("Stop the program and download")};
    }
    return question;
}

/// The stations that are done leave `order`, so that only the others are asked about again.
Work downloadOnce(Plant &plant, JobBar &bar, Recipe recipe, DownloadOrder &order, QString changed)
{
    const Job job(plant, bar, Job::Writes, Tr::tr("Checking the recipe"));
    std::vector<Planned> all;
    for (const Target &target : order.targets) {
        RS_CO_LET(plan, co_await planAsking(target, recipe, order.options, job.progress(), &bar));
        plan.warnings << predictedWarnings(plant, target, plan.course.recipe(), plan.found);
        all.push_back({target, titleOf(plant, target), plan});
    }
    Question question = questionFor(all, recipe.name.isEmpty() ? Tr::tr("the recipe") : quoted(recipe.name));
    question.changed = changed;
    if (co_await ask(&bar, question) != 0)
        co_return QString();

    for (const auto &[target, title, plan] : all) {
        Result<> done = job.progress().quiet().step({}, 0, 0);
        if (done)
            done = co_await target.callAsShown(plan.shown(), download, plan, job.progress());
        if (!done && done.error().kind == ErrorKind::Changed)
            co_return within(title, Result<QString>(fail(done.error())));
        std::erase(order.targets, target);
        order.hasFailed = order.hasFailed || !done;
        order.outcomes << (done ? fill(Tr::tr("%1 has the recipe in %2, verified and selected."), title,
                                       plan.group.text())
                                : fill("%1: %2 %3", title, done.error().what, done.error().advice).trimmed());
    }
    co_return QString();
}

} // namespace

Task<Result<DownloadPlan>> planAsking(Target target, Recipe recipe, DownloadOptions options, Progress progress,
                                      QWidget *parent)
{
    options.unit = target.config().unit;
    const auto planner = options.isToStart ? planFiring : planDownload;
    Result<DownloadPlan> plan = co_await target.call(planner, recipe, options, progress);
    if (plan || plan.error().kind != ErrorKind::TimeUnit)
        co_return plan;
    const Question which{fill(Tr::tr("Which unit does %1 count in?"), target.title()),
                         {plan.error().what},
                         {Tr::tr("Seconds"), Tr::tr("Minutes")}};
    const int answer = co_await ask(parent, which);
    if (answer < 0)
        co_return fail(ErrorKind::Cancelled, Tr::tr("Nothing was written."));
    options.timeUnit = answer == 0 ? TimeUnit::Seconds : TimeUnit::Minutes;
    co_return co_await target.call(planner, recipe, options, progress);
}

QStringList describeSettings(const DownloadPlan &plan, TemperatureUnit unit)
{
    QStringList changes;
    for (const SharedChange &change : plan.shared)
        changes << change.text();
    const QString all = plan.settings.inWords(toString(unit)).join(' ');
    if (changes.isEmpty())
        return {Tr::tr("All groups share these settings, which stay.") + ' ' + all};
    return {
        flagged(Tr::tr("This changes settings that all of the station's programs share.") + '\n' + changes.join('\n'))};
}

QStringList predictedWarnings(const Plant &plant, const Target &target, const Recipe &recipe, const Values &values)
{
    QStringList alarms;
    for (int index = 0; index < plant.busCount(); ++index) {
        const LiveBus &bus = plant.bus(index);
        if (bus.host == target.host && bus.stations.contains(target.station))
            alarms = QMap(bus.stations.at(target.station).watched.alarms).keys();
    }
    return warningsOfAlarms(alarms) +
           predictedWarnings(
               history::FurnaceFiles(plant.dataFolder(), target.host->line().key, target.station, target.config().unit),
               recipe, values);
}

Work downloadRecipe(Plant &plant, JobBar &bar, Recipe recipe)
{
    RS_CO_TRY(checkMayFire(plant.identity(), recipe, {plant.homeFolder(), plant.dataFolder()}));
    DownloadOrder order = co_await chooseStations(plant, &bar);
    if (order.targets.empty())
        co_return QString();
    const auto attempt = [&](const QString &changed) { return downloadOnce(plant, bar, recipe, order, changed); };
    Result<QString> outcome = co_await untilAsShown(attempt);
    if (!outcome && order.outcomes.isEmpty())
        co_return outcome;
    if (!outcome)
        order.outcomes << outcome.error().text();
    if (order.hasFailed || !outcome)
        co_return fail(ErrorKind::State, order.outcomes.join(' '));
    co_return order.outcomes.join(' ');
}

} // namespace rampsoak::ui
