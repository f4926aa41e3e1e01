// The real window, and the ways in which a user works it.
#pragma once

#include "parameters/parameter_model.h"
#include "shell/main_window.h"
#include "support/programs.h"
#include "support/rig.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QFileDialog>
#include <QLineEdit>
#include <QTabWidget>
#include <QTimer>

/// Ends the test if the step does not come about.
#define STEP(...) QVERIFY2((__VA_ARGS__), qPrintable(desk.messages()))

namespace rampsoak::testing {

class Desk
{
public:
    explicit Desk(const QString &dataFolder)
        : plant(Catalog::builtIn(), dataFolder, built("rampsoak-cli")), window(plant)
    {
        QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
        testModels();
        window.reopen();
        window.show();
        settles();
    }
    ~Desk()
    {
        // The real window does not close under work that is in flight, which would come back to its dead widgets.
        until([&] {
            return !plant.isBusy() || std::ranges::any_of(window.findChildren<QDialog *>(), &QDialog::isVisible);
        });
        if (!leavesEngine && plant.engine() != nullptr && plant.engine()->state.isForWindow) {
            const Pending<Result<>> stopped = plant.stopEngine();
            until([&] { return stopped.await_ready(); });
        }
    }
    Q_DISABLE_COPY_MOVE(Desk)

    bool settles()
    {
        return until([&] { return plant.isSettled(); });
    }

    static bool until(const std::function<bool()> &condition)
    {
        QTimer tick;
        tick.start(20ms);
        for (const QDeadlineTimer limit(60s); !condition() && !limit.hasExpired();) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        }
        return condition();
    }

    /// Waits for one that can be seen and used.
    template <class T>
    T *find(const QString &name = {})
    {
        T *found = nullptr;
        until([&] {
            for (T *candidate : window.findChildren<T *>(name))
                found = candidate->isVisible() && candidate->isEnabled() ? candidate : found;
            return found != nullptr;
        });
        testModels();
        return found;
    }

    bool click(const QString &name)
    {
        auto *button = find<QAbstractButton>(name);
        if (button != nullptr) // A check box ends with its text, however wide it is.
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        return button != nullptr;
    }

    bool type(const QString &name, const QString &text)
    {
        auto *widget = find<QWidget>(name);
        if (widget == nullptr)
            return false;
        QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(widget, text);
        return true;
    }

    bool pickFile(const QString &path)
    {
        QDialog *dialog = find<QFileDialog>();
        if (dialog == nullptr)
            return false;
        dialog->findChild<QLineEdit *>("fileNameEdit")->setText(path);
        dialog->accept();
        return true;
    }

    /// Agrees, if the question has this in it.
    bool agree(const QString &part)
    {
        return until([&] { return messages().contains(part); }) && click("answer0");
    }
    bool says(const QString &part)
    {
        return until([&] { return !plant.isBusy() && !plant.isChanging() && messages().contains(part); });
    }
    void command(const QString &name) { window.findChild<QAction *>(name)->trigger(); }

    /// A command in a page's menu, once it is enabled.
    bool pick(const QString &name)
    {
        QAction *action = window.findChild<QAction *>(name);
        const bool isEnabled = until([&] { return action->isEnabled(); });
        action->trigger();
        return isEnabled;
    }

    void turnTo(const QString &page) { command("page" + page); }

    void turnTo(const QString &tab, const QString &among)
    {
        auto *tabs = find<QTabWidget>(among);
        for (int index = 0; index < tabs->count(); ++index) {
            if (tabs->tabText(index).contains(tab))
                QTest::mouseClick(tabs->tabBar(), Qt::LeftButton, {}, tabs->tabBar()->tabRect(index).center());
        }
    }

    [[nodiscard]] QString page() const
    {
        const auto *tabs = window.findChild<QTabBar *>("pages");
        return tabs->tabText(tabs->currentIndex());
    }

    /// All the text in labels that can be seen.
    [[nodiscard]] QString messages() const
    {
        QStringList texts;
        for (const QLabel *label : window.findChildren<QLabel *>()) {
            if (label->isVisible())
                texts << label->text();
        }
        return texts.join(" | ");
    }

    bool addBus(const Rig &rig, const QString &stations)
    {
        command("addBus");
        find<QComboBox>("baud")->setCurrentText(QString::number(rig.settings.line.baud));
        return type("port", rig.settings.port.text()) && type("stations", stations) && click("ok") &&
               until([&] { return plant.selectedStatus() != nullptr; });
    }

    /// In the parameter table, whose stations count from 0.
    QModelIndex cell(const QString &name, int station = 0)
    {
        const auto *model = window.findChild<ui::ParameterModel *>();
        const QModelIndex index = model->indexOf(name, ui::ParameterModel::FirstStation + station);
        return index.isValid() ? index : model->indexOf(name, ui::ParameterModel::FirstStation + station, true);
    }
    bool reads(const QString &name, const QString &text, int station = 0)
    {
        if (until([&] { return cell(name, station).data() == text; }))
            return true;
        qWarning() << name << "reads" << cell(name, station).data();
        return false;
    }
    void editCell(const QString &name)
    {
        auto *table = find<QTreeView>("parameters");
        table->setCurrentIndex(cell(name));
        QTest::keyClick(table, Qt::Key_Return);
    }
    bool stage(const QString &name, const QString &text)
    {
        if (!until([&] { return cell(name).flags().testFlag(Qt::ItemIsEditable); }))
            return false;
        editCell(name);
        QWidget *editor = find<QTreeView>("parameters")->indexWidget(cell(name));
        if (auto *choices = qobject_cast<QComboBox *>(editor)) {
            choices->setCurrentText(text);
        } else {
            for (const QChar letter : text) // keyClicks() takes ASCII only.
                QTest::sendKeyEvent(QTest::Click, editor, Qt::Key_unknown, QString(letter), {});
        }
        QTest::keyClick(editor, Qt::Key_Return);
        return until([&] { return find<QTreeView>("parameters")->indexWidget(cell(name)) == nullptr; });
    }

    ui::Plant plant;
    ui::MainWindow window;
    bool leavesEngine = false; ///< Otherwise the engine that a window has started ends with the desk.

private:
    /// Each model of ours is watched for as long as it lives. Those inside Qt's item widgets do not pass Qt's own test.
    void testModels()
    {
        for (const QAbstractItemView *view : window.findChildren<QAbstractItemView *>()) {
            QAbstractItemModel *model = view->model();
            if (model != nullptr && QByteArray(model->metaObject()->className()).startsWith("rampsoak") &&
                model->findChild<QAbstractItemModelTester *>() == nullptr)
                new QAbstractItemModelTester(model, model);
        }
    }
};

} // namespace rampsoak::testing
