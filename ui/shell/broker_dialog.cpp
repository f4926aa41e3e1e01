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
    setCheck([this] { return apply(); });
    body().addStretch();
    m_isOn->setFocus();
    fit(76);
}

QWidget *BrokerDialog::makeFields(const publish::Broker &broker)
{
    auto *fields = new QWidget;
    auto *form = new QFormLayout(fields);
    form->setContentsMargins({});
    form->addRow(tr("&Host"), m_host = textField(broker.host, "host"));
    form->addRow(tr("&Port"), m_port = new QSpinBox);
    m_port->setObjectName("brokerPort");
    m_port->setRange(1, UINT16_MAX);
    m_port->setValue(broker.port);
    form->addRow({}, m_tls = new QCheckBox(tr("&Encrypt with TLS, and verify the broker's certificate")));
    m_tls->setObjectName("tls");
    m_tls->setChecked(broker.tls);
    auto *authority = new FileField(broker.caFile, "caFile", tr("the system's"), tr("Certificates (*.pem *.crt)"));
    m_authority = authority->field();
    m_authority->setAccessibleName(tr("Certificate &authority").remove('&'));
    form->addRow(labelFor(tr("Certificate &authority"), m_authority), authority);
    form->addRow(tr("&User"), m_user = textField(broker.user, "user"));
    const bool hasPassword = !publish::readPassword(m_plant.dataFolder()).value_or(QString()).isEmpty();
    form->addRow(tr("Pass&word"), m_password = secretField("password", hasPassword ? tr("as saved") : QString()));
    form->addRow(tr("&Topic prefix"), m_topic = textField(broker.topic, "topic"));
    form->addRow(tr("&Name of this PC"), m_site = textField(broker.site, "site", QSysInfo::machineHostName()));
    authority->setEnabled(broker.tls);
    connect(m_tls, &QCheckBox::toggled, this, [this, authority](bool on) {
        authority->setEnabled(on);
        if (m_port->value() == (on ? kPlainPort : publish::Broker().port))
            m_port->setValue(on ? publish::Broker().port : kPlainPort);
    });
    return fields;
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

} // namespace rampsoak::ui
