#include "parameters/link_dialog.h"

#include "parameters/link_change.h"

#include <QComboBox>
#include <QDialog>
#include <QGridLayout>
#include <QRadioButton>
#include <QSpinBox>
#include <QVBoxLayout>

namespace rampsoak::ui {

namespace {

class LinkDialog final : public QDialog
{
public:
    LinkDialog(Plant &plant, QWidget *parent, const Model &model)
        : QDialog(parent->window()), m_plant(plant), m_place(plant.selection())
    {
        const BusConfig &bus = plant.bus(m_place.bus).config;
        setAttribute(Qt::WA_DeleteOnClose);
        setWindowTitle(Tr::tr("Change address or line"));
        m_ofLine->setObjectName("ofLine");
        m_address->setObjectName("newAddress");
        m_address->setAccessibleName(Tr::tr("New address"));
        m_address->setRange(1, model.highestStation);
        while (bus.lists(m_address->value()) && m_address->value() < m_address->maximum())
            m_address->stepUp();
        m_baud->setObjectName("newBaud");
        m_baud->setAccessibleName(Tr::tr("New baud rate"));
        m_format->setAccessibleName(Tr::tr("New format"));
        for (const int baud : model.baudRates)
            m_baud->addItem(QString::number(baud));
        for (const LineFormat format : model.formats)
            m_format->addItem(toString(format));
        m_baud->setCurrentText(QString::number(bus.settings.line.baud));
        m_format->setCurrentText(toString(bus.settings.line.format));

        auto *grid = new QGridLayout;
        grid->addWidget(m_ofAddress, 0, 0);
        grid->addWidget(m_address, 0, 1);
        grid->addWidget(m_ofLine, 1, 0);
        grid->addWidget(m_baud, 1, 1);
        grid->addWidget(m_format, 1, 2);
        grid->setColumnStretch(3, 1);
        auto *layout = new QVBoxLayout(this);
        layout->setSpacing(10);
        layout->addWidget((new Label(stationTitle(bus.station(m_place.station).name, m_place.station)))
                              ->scaled(1.15, true)
                              ->wrapped());
        layout->addWidget(
            (new Label(
                 Tr::tr("These settings cut the link when they change. Rampsoak checks first, asks, writes each once, "
                        "looks for the station, and updates the workspace.")))
                ->wrapped());
        layout->addLayout(grid);
        layout->addStretch();
        layout->addWidget(m_bar);
        layout->addLayout(row({nullptr, m_change, button(Tr::tr("Close"), "close", [this] { reject(); })}));
        resize(letterWidth(*this) * 80, fontMetrics().height() * 18);
        connect(m_ofAddress, &QRadioButton::toggled, this, [this] { enable(); });
        m_ofAddress->setChecked(true);
    }

    void propose(const Parameter &setting, std::optional<double> value)
    {
        m_ofLine->setChecked(setting.role != Role::StationNumber);
        if (!value)
            return;
        if (const Choice *choice = setting.choice(int(*value)))
            (setting.role == Role::BaudRate ? m_baud : m_format)->setCurrentText(choice->label);
        else if (setting.role == Role::StationNumber)
            m_address->setValue(int(*value));
    }

    void reject() override
    {
        if (m_bar->isRunning())
            m_bar->cancel();
        else
            QDialog::reject();
    }

private:
    void enable()
    {
        m_address->setEnabled(m_ofAddress->isChecked());
        m_baud->setEnabled(!m_ofAddress->isChecked());
        m_format->setEnabled(!m_ofAddress->isChecked());
    }

    Task<> change()
    {
        m_change->setEnabled(false);
        const QString source = m_plant.bus(m_place.bus).config.name;
        const LineSettings line{m_baud->currentText().toInt(), parseLineFormat(m_format->currentText()).value()};
        Work work = m_ofAddress->isChecked() ? moveStation(m_plant, *m_bar, m_place, m_address->value())
                                             : moveLine(m_plant, *m_bar, m_place, line);
        co_await follow(std::move(work), m_plant, *m_bar, source);
        // What it was opened for is done once the station has another address.
        m_change->setEnabled(m_plant.selection() == m_place);
    }

    Plant &m_plant;
    Selection m_place;
    QRadioButton *m_ofAddress = new QRadioButton(Tr::tr("Its &address"));
    QRadioButton *m_ofLine = new QRadioButton(Tr::tr("The &line, for all its stations"));
    QSpinBox *m_address = new QSpinBox;
    QComboBox *m_baud = new QComboBox;
    QComboBox *m_format = new QComboBox;
    JobBar *m_bar = new JobBar;
    QPushButton *m_change = button(Tr::tr("&Check and change…"), "changeLink", [this] { change(); });
};

} // namespace

void openLinkDialog(Plant &plant, QWidget *parent, const Parameter *setting, std::optional<double> value)
{
    const LiveStation *station = plant.selectedStation();
    if (station == nullptr || !station->state.model)
        return;
    auto *dialog = new LinkDialog(plant, parent, *station->state.model);
    if (setting != nullptr)
        dialog->propose(*setting, value);
    dialog->open();
}

} // namespace rampsoak::ui
