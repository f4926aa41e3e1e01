// The recipe that is being edited. Every change can be undone, and unsaved ones are kept on disk against a crash.
#pragma once

#include "base/error.h"
#include "recipe/recipe.h"

#include <QTimer>
#include <QUndoStack>

namespace rampsoak::ui {

class Document : public QObject
{
    Q_OBJECT

public:
    /// Takes up the unsaved recipe at `draftPath`, if there is one.
    explicit Document(QString draftPath);
    ~Document() override;

    [[nodiscard]] const Recipe &recipe() const { return m_recipe; }
    /// Empty until it is saved in our own format.
    [[nodiscard]] const QString &path() const { return m_path; }
    [[nodiscard]] bool isModified() const { return !m_undo.isClean(); }
    [[nodiscard]] QUndoStack &undoStack() { return m_undo; }
    /// What became of the last run's unsaved recipe; empty if there was none.
    [[nodiscard]] const QString &recovery() const { return m_recovery; }

    /// Successive edits of one `gesture` other than 0 are undone as one.
    void edit(const QString &name, const std::function<void(Recipe &)> &change, int gesture = 0);
    int newGesture() { return ++m_gestures; }
    /// Starts afresh.
    void load(Recipe recipe, const QString &path, bool modified);
    Result<> saveAs(const QString &path);

Q_SIGNALS:
    void changed();
    void draftFailed(const rampsoak::Error &error);

private:
    class Command;
    void keepDraft();

    QString m_draftPath;
    QString m_path;
    QString m_recovery;
    Recipe m_recipe;
    QUndoStack m_undo;
    int m_gestures = 0;
    QTimer *m_draftTimer;
};

} // namespace rampsoak::ui
