#include "backup/unfinished_banner.h"
#include "access/sign_in.h"

namespace rampsoak::ui {

UnfinishedBanner::UnfinishedBanner(Plant &plant, RestoreView &restores, JobBar &bar)
    : m_plant(plant), m_restores(restores)
{
    const auto offer = [&](const QString &text, const char *name, Way way) {
        QPushButton *made =
            button(text, name, [this, &bar, way] { follow(resolve(way), m_plant, bar, tr("Restore")); });
        connect(&plant, &Plant::updated, made, [this, made, way] {
            made->setEnabled(!m_plant.isBusy() && (way == Way::Forget || m_plant.mayWrite()));
        });
        return made;
    };
    QHBoxLayout *layout = row({m_label->wrapped(), offer(tr("Finish it…"), "finishRestore", Way::Finish),
                               offer(tr("Undo it…"), "undoUnfinished", Way::Undo),
                               offer(tr("Forget it…"), "forgetRestore", Way::Forget)});
    layout->setContentsMargins({});
    layout->setStretch(0, 1);
    setLayout(layout);
    hide();
    connect(&plant, &Plant::written, this, &UnfinishedBanner::check);
    connect(&plant, &Plant::dataFolderChanged, this, &UnfinishedBanner::check);
    connect(&plant, &Plant::engineChanged, this, &UnfinishedBanner::check); // Another window may have been killed.
}

void UnfinishedBanner::check()
{
    const QStringList texts = RestoreRecord::unfinished(m_plant.dataFolder(), m_plant.catalog()).texts();
    if (std::exchange(m_text, texts.join('\n')) == texts.join('\n'))
        return;
    m_label->setText(flagged(m_text));
    setHidden(m_text.isEmpty());
    Q_EMIT changed(m_text);
    if (!m_text.isEmpty())
        Q_EMIT m_plant.happened({tr("Restore"), texts.join(' '), true});
}

Work UnfinishedBanner::resolve(Way way)
{
    RS_CO_TRY(co_await ensureLevel(m_plant, this, AccessLevel::Engineer));
    std::vector<RestoreRecord> records = RestoreRecord::unfinished(m_plant.dataFolder(), m_plant.catalog()).records;
    if (records.empty()) {
        check();
        co_return QString();
    }
    const auto here = std::ranges::find_if(
        records, [this](const RestoreRecord &one) { return !pairToFinish(one, m_plant.hosts()).empty(); });
    const RestoreRecord &record = here != records.end() ? *here : records.front();
    if (way == Way::Forget) {
        const Question question{tr("Leave these stations as they are, and stop telling of them?"),
                                {record.text(), fill(tr("The settings from before are in %1."), record.snapshotPath())},
                                {tr("Forget it")}};
        if (co_await ask(this, question) == 0)
            record.forget();
        records.clear();
        check();
        co_return QString();
    }
    const std::vector<Pairing> left = pairToFinish(record, m_plant.hosts());
    records.clear(); // The restore must find them free.
    if (left.empty())
        co_return fail(ErrorKind::Input, tr("Its stations are on no bus of this workspace."));
    if (way == Way::Undo)
        co_return co_await m_restores.undo();
    const RestoreOrder order{left};
    co_return co_await m_restores.run(order);
}

} // namespace rampsoak::ui
