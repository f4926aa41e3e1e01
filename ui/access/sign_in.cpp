#include "access/sign_in.h"

#include "widgets/dialogs.h"
#include "widgets/widgets.h"

#include <QComboBox>
#include <QFormLayout>

namespace rampsoak::ui {

namespace {

class SignInDialog final : public Form
{
public:
    SignInDialog(Plant &plant, QWidget *parent, AccessLevel needs)
        : Form(parent, Tr::tr("Sign in"), Tr::tr("Sign in")), m_plant(plant), m_needs(needs)
    {
        if (const Result<> allowed = plant.identity().require(needs); !allowed)
            body().addWidget((new Label(allowed.error().what))->wrapped());
        m_name->setObjectName("userName");
        m_name->setEditable(true);
        m_name->setInsertPolicy(QComboBox::NoInsert);
        m_name->addItems(plant.standing().names);
        m_name->setCurrentIndex(-1);
        auto *form = new QFormLayout;
        form->addRow(Tr::tr("&Name"), m_name);
        form->addRow(Tr::tr("&Password"), m_password);
        body().addLayout(form);
        showProblem(plant.standing().problem);
        m_name->setFocus();
        fit(56);
    }

    void accept() override { tryIt(); }

private:
    Task<> tryIt()
    {
        if (m_password->text().isEmpty() || m_name->currentText().isEmpty()) {
            m_name->currentText().isEmpty() ? m_name->setFocus() : m_password->setFocus();
            co_return;
        }
        const QPointer self(this);
        allow(false);
        Result<> outcome = co_await m_plant.signIn(m_name->currentText(), m_password->text());
        if (!self || !isVisible())
            co_return;
        allow(true);
        m_password->clear();
        outcome = outcome.and_then([&] { return m_plant.identity().require(m_needs); });
        if (outcome)
            QDialog::accept();
        else
            showProblem(outcome.error().text());
        m_password->setFocus();
    }

    Plant &m_plant;
    AccessLevel m_needs;
    QComboBox *m_name = new QComboBox;
    QLineEdit *m_password = secretField("userPassword");
};

} // namespace

Pending<bool> askToSignIn(Plant &plant, QWidget *parent, AccessLevel needs)
{
    return (new SignInDialog(plant, parent, needs))->awaitAccepted();
}

Task<Result<>> ensureLevel(Plant &plant, QWidget *parent, AccessLevel needs)
{
    if (plant.identity().level < needs)
        co_await askToSignIn(plant, parent, needs);
    co_return plant.identity().require(needs);
}

Task<> whenAllowed(Plant &plant, QWidget *parent, AccessLevel needs, std::function<void()> work)
{
    const Result<> allowed = co_await ensureLevel(plant, parent, needs);
    if (allowed)
        work();
}

} // namespace rampsoak::ui
