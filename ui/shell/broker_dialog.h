// The settings for publishing to an MQTT broker.
#pragma once

#include "live/plant.h"
#include "widgets/dialogs.h"
#include "widgets/widgets.h"

class QCheckBox;
class QLineEdit;
class QSpinBox;

namespace rampsoak::ui {

class BrokerDialog : public Form
{
    Q_OBJECT

public:
    BrokerDialog(Plant &plant, QWidget *parent);

private:
    QWidget *makeFields(const publish::Broker &broker);
    Result<> apply();

    Plant &m_plant;
    QCheckBox *m_isOn;
    QLineEdit *m_host = nullptr;
    QSpinBox *m_port = nullptr;
    QCheckBox *m_tls = nullptr;
    QLineEdit *m_authority = nullptr;
    QLineEdit *m_user = nullptr;
    QLineEdit *m_password = nullptr;
    QLineEdit *m_topic = nullptr;
    QLineEdit *m_site = nullptr;
};

} // namespace rampsoak::ui
