#include "shell/broker_dialog.h"

#include "publish/password.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>
#include <QSysInfo>

namespace rampsoak::ui {

namespace {

constexpr int kPlainPort = 1883;

QLineEdit *field(const QString &text, const char *name, const QString &placeholder = {})
{
    auto *made = new QLineEdit(text);
    made->setObjectName(name);
    made->setPlaceholderText(placeholder);
    return made;
}

} // namespace

BrokerDialog::BrokerDialog(Plant &plant, QWidget *parent)
    : Form(parent, tr("Publish to MQTT")), m_plant(plant),
      m_isOn(new QCheckBox(tr("Pu&blish samples, alarms and runs")))
{
    setAttribute(Qt::WA_DeleteOnClose);
    QWidget *fields = makeFields(plant.broker().value_or(publish::Broker()));
    m_isOn->setObjectName("publishes");
    m_isOn->setChecked(plant.broker().has_value());
    fields->setEnabled(m_isOn->isChecked());
    connect(m_isOn, &QCheckBox::toggled, fields, &QWidget::setEnabled);
    body().addWidget(m_isOn);
    body().addWidget(fields);
    explain(tr("Rampsoak only publishes: nothing on the network can write to a controller through it. The password is "
               "kept in the "
               "data folder, not in the workspace. The events tell whether the broker was reached."));
    body().addWidget(m_problem->wrapped());
    body().addStretch();
    m_isOn->setFocus();
    fit(76);
}

QWidget *BrokerDialog::makeFields(const publish::Broker &broker)
{
    auto *fields = new QWidget;
    auto *form = new QFormLayout(fields);
    form->setContentsMargins({});
    form->addRow(tr("&Host"), m_host = field(broker.host, "host"));
    form->addRow(tr("&Port"), m_port = new QSpinBox);
    m_port->setObjectName("brokerPort");
    m_port->setRange(1, UINT16_MAX);
    m_port->setValue(broker.port);
    form->addRow({}, m_tls = new QCheckBox(tr("&Encrypt with TLS, and verify the broker's certificate")));
    m_tls->setObjectName("tls");
    m_tls->setChecked(broker.tls);
    m_authority = field(broker.caFile, "caFile", tr("the system's"));
    QPushButton *choose = button(tr("Choose…"), "chooseAuthority", [this] { chooseAuthority(); });
    form->addRow(labelFor(tr("Certificate &authority"), m_authority), row({m_authority, choose}));
    form->addRow(tr("&User"), m_user = field(broker.user, "user"));
    const bool hasPassword = !publish::readPassword(m_plant.dataFolder()).value_or(QString()).isEmpty();
    form->addRow(tr("Pass&word"), m_password = field({}, "password", hasPassword ? tr("as saved") : QString()));
    m_password->setEchoMode(QLineEdit::Password);
    form->addRow(tr("&Topic prefix"), m_topic = field(broker.topic, "topic"));
    form->addRow(tr("&Name of this PC"), m_site = field(broker.site, "site", QSysInfo::machineHostName()));
    m_authority->setEnabled(broker.tls);
    choose->setEnabled(broker.tls);
    connect(m_tls, &QCheckBox::toggled, this, [this, choose](bool on) {
        m_authority->setEnabled(on);
        choose->setEnabled(on);
        if (m_port->value() == (on ? kPlainPort : publish::Broker().port))
            m_port->setValue(on ? publish::Broker().port : kPlainPort);
    });
    return fields;
}

Task<> BrokerDialog::chooseAuthority()
{
    const QString path = co_await pickFileToOpen(this, tr("Certificate authority"), tr("Certificates (*.pem *.crt)"));
    if (!path.isEmpty())
        m_authority->setText(path);
}

Result<> BrokerDialog::apply()
{
    if (!m_isOn->isChecked()) {
        m_plant.setBroker(std::nullopt);
        return {};
    }
    const publish::Broker broker{
        m_host->text().trimmed(), m_port->value(),
        m_tls->isChecked(),       m_tls->isChecked() ? m_authority->text().trimmed() : QString(),
        m_user->text().trimmed(), m_topic->text().trimmed(),
        m_site->text().trimmed()};
    RS_TRY(publish::checkBroker(broker));
    if (m_password->isModified())
        RS_TRY(publish::savePassword(m_plant.dataFolder(), m_password->text()));
    m_plant.setBroker(broker);
    return {};
}

void BrokerDialog::accept()
{
    if (const Result<> applied = apply())
        Form::accept();
    else
        m_problem->setText(flagged(applied.error().text()));
}

} // namespace rampsoak::ui
