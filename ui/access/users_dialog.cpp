#include "access/users_dialog.h"

#include "access/guesses.h"
#include "widgets/dialogs.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace rampsoak::ui {

namespace {

using access::UserList;

QLineEdit *addPasswordRows(Form &dialog, QFormLayout &form, const std::function<Result<>(const QString &)> &take)
{
    QLineEdit *password = secretField("newPassword");
    QLineEdit *again = secretField("passwordAgain");
    form.addRow(Tr::tr("New &password"), password);
    form.addRow(Tr::tr("&Once more"), again);
    dialog.body().addLayout(&form);
    dialog.setCheck([=] {
        return password->text() == again->text() ? take(password->text())
                                                 : fail(ErrorKind::Input, Tr::tr("The two passwords differ."));
    });
    dialog.fit(56);
    return password;
}

QComboBox *levelChoice(AccessLevel level)
{
    auto *box = new QComboBox;
    box->setObjectName("level");
    for (const AccessLevel one : {AccessLevel::Viewer, AccessLevel::Operator, AccessLevel::Engineer})
        box->addItem(levelText(one));
    box->setCurrentIndex(static_cast<int>(level));
    return box;
}

class UsersDialog final : public Form
{
public:
    UsersDialog(QWidget *parent, UserList &list, std::map<QString, QString> &passwords)
        : Form(parent, Tr::tr("Users")), m_list(list), m_passwords(passwords)
    {
        m_table->setObjectName("users");
        m_table->setMinimumHeight(7 * fontMetrics().height());
        m_level->setAccessibleName(Tr::tr("Access level"));
        QPushButton *add = button(Tr::tr("&Add…"), "addUser", [this] { addUser(); });
        auto *idle = new QSpinBox;
        idle->setObjectName("idleMinutes");
        idle->setRange(0, static_cast<int>(UserList::kLongestIdle));
        idle->setSpecialValueText(Tr::tr("never"));
        idle->setSuffix(' ' + Tr::tr("min"));
        idle->setValue(static_cast<int>(std::ceil(list.idleMinutes)));
        body().addWidget(m_table, 1);
        body().addLayout(row({add, nullptr, m_level, m_password, m_remove}));
        body().addLayout(row({labelFor(Tr::tr("&Sign an idle window out after"), idle), idle, nullptr}));
        explain(Tr::tr("A viewer watches. An operator runs saved recipes, holds, extends and acknowledges. An engineer "
                       "edits recipes and parameters, restores, and sets things up. Anybody can stop a firing."));
        explain(Tr::tr("This does not guard the controllers' own panels, or against anybody who can open the port or "
                       "change the data folder.") +
                ' ' + Tr::tr("If every engineer's password is lost, delete users.json from the data folder."));
        connect(idle, &QSpinBox::valueChanged, this, [this](int minutes) { m_list.idleMinutes = minutes; });
        connect(m_table, &QTreeWidget::itemSelectionChanged, this, [this] { showChosen(); });
        connect(m_level, &QComboBox::activated, this,
                [this](int index) { showUsers(m_list.setLevel(chosen(), static_cast<AccessLevel>(index))); });
        showUsers({});
        add->setFocus();
    }

private:
    [[nodiscard]] QString chosen() const
    {
        return m_table->selectedItems().isEmpty() ? QString() : m_table->selectedItems().front()->text(0);
    }

    void showChosen()
    {
        const access::User *user = m_list.find(chosen());
        for (QWidget *widget : std::initializer_list<QWidget *>{m_level, m_password, m_remove})
            widget->setEnabled(user != nullptr);
        m_level->setCurrentIndex(user != nullptr ? static_cast<int>(user->level) : -1);
    }

    void showUsers(const Result<> &changed)
    {
        std::vector<QStringList> rows;
        for (const access::User &user : m_list.users)
            rows.push_back({user.name, levelText(user.level)});
        m_table->setRows(rows);
        m_table->fitColumns();
        showChosen();
        showProblem(changed ? QString() : changed.error().text());
    }

    void addUser()
    {
        auto *dialog = new Form(this, Tr::tr("Add a user"));
        auto *form = new QFormLayout;
        QLineEdit *name = textField({}, "newName");
        QComboBox *level = levelChoice(m_list.users.empty() ? AccessLevel::Engineer : AccessLevel::Operator);
        form->addRow(Tr::tr("&Name"), name);
        form->addRow(Tr::tr("&Level"), level);
        addPasswordRows(*dialog, *form, [=, this](const QString &password) -> Result<> {
            RS_TRY(m_list.add(name->text(), static_cast<AccessLevel>(level->currentIndex()), password));
            m_passwords[m_list.users.back().name] = password;
            showUsers({});
            return {};
        });
        name->setFocus();
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    }

    void changePassword()
    {
        auto *dialog = new Form(this, fill(Tr::tr("The password of %1"), chosen()));
        addPasswordRows(*dialog, *new QFormLayout, [this, name = chosen()](const QString &password) {
            return m_list.setPassword(name, password).map([&] { m_passwords[name] = password; });
        })->setFocus();
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->open();
    }

    UserList &m_list;
    std::map<QString, QString> &m_passwords;
    Table *m_table = new Table({Tr::tr("Name"), Tr::tr("Access level")},
                               Tr::tr("No users are set up, so everybody may do everything."));
    QComboBox *m_level = levelChoice(AccessLevel::Viewer);
    QPushButton *m_password = button(Tr::tr("New &password…"), "userPassword", [this] { changePassword(); });
    QPushButton *m_remove = button(Tr::tr("&Remove"), "removeUser", [this] { showUsers(m_list.remove(chosen())); });
};

Result<> saveOver(Plant &plant, const UserList &before, const UserList &list)
{
    if (access::readUsers(plant.dataFolder()).value_or(before) != before)
        return fail(ErrorKind::State, Tr::tr("Somebody else has changed the users meanwhile."), Tr::tr("Try again."));
    RS_TRY(access::saveUsers(plant.dataFolder(), list));
    plant.log(changesBetween(before, list));
    return {};
}

} // namespace

Work changeUsers(Plant &plant, QWidget *parent)
{
    RS_CO_LET(before, access::readUsers(plant.dataFolder()));
    UserList list = before;
    std::map<QString, QString> passwords; // The new ones, so that whoever is at the window can stay signed in.
    QString name = plant.identity().name;
    auto *dialog = new UsersDialog(parent, list, passwords);
    dialog->setCheck([&] {
        return plant.identity().require(AccessLevel::Engineer).and_then([&] { return saveOver(plant, before, list); });
    });
    dialog->fit(76);
    if (!co_await dialog->awaitAccepted() || list == before)
        co_return QString();
    if (before.users.empty() && !list.users.empty())
        name = std::ranges::find(list.users, AccessLevel::Engineer, &access::User::level)->name;
    if (passwords.contains(name) && list.find(name) != nullptr)
        RS_CO_TRY(co_await plant.signIn(name, passwords.at(name)));
    co_return list.users.empty() ? Tr::tr("No users are set up, so everybody may do everything.")
                                 : Tr::tr("The users are saved.");
}

Work changeOwnPassword(Plant &plant, QWidget *parent)
{
    const QString name = plant.identity().name;
    auto *dialog = new Form(parent, fill(Tr::tr("The password of %1"), name));
    auto *form = new QFormLayout;
    QLineEdit *old = secretField("oldPassword");
    form->addRow(Tr::tr("O&ld password"), old);
    QString wanted;
    addPasswordRows(*dialog, *form, [&](const QString &password) -> Result<> {
        RS_TRY(access::checkPassword(plant.dataFolder(), name, old->text(), utcNow()));
        RS_LET(before, access::readUsers(plant.dataFolder()));
        UserList list = before;
        RS_TRY(list.setPassword(name, wanted = password));
        return saveOver(plant, before, list);
    });
    old->setFocus();
    if (!co_await dialog->awaitAccepted())
        co_return QString();
    RS_CO_TRY(co_await plant.signIn(name, wanted));
    co_return fill(Tr::tr("%1 has a new password."), name);
}

} // namespace rampsoak::ui
