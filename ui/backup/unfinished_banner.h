// Says which stations are half restored, for as long as any is, and offers the ways out.
#pragma once

#include "backup/restore_view.h"

namespace rampsoak::ui {

class UnfinishedBanner : public QWidget
{
    Q_OBJECT

public:
    UnfinishedBanner(Plant &plant, RestoreView &restores, JobBar &bar);

    /// Reads the records again.
    void check();

Q_SIGNALS:
    /// The text is empty once nothing is unfinished.
    void changed(const QString &text);

private:
    enum class Way : std::uint8_t { Finish, Undo, Forget };
    Work resolve(Way way);

    Plant &m_plant;
    RestoreView &m_restores;
    QString m_text;
    Label *m_label = new Label({}, Ink::Trouble);
};

} // namespace rampsoak::ui
