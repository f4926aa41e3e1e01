#include "remote/page_dialog.h"

#include "remote/qr_code.h"
#include "web/page_settings.h"
#include "widgets/dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace rampsoak::ui {

namespace {

constexpr int kCodeSide = 250;

/// The link that it shows is always that of the saved settings.
class PageDialog final : public Form
{
public:
    PageDialog(Plant &plant, QWidget *parent, const web::PageSettings &settings)
        : Form(parent, Tr::tr("Status page for a phone")), m_plant(plant), m_saved(settings),
          m_host(textField(settings.host, "pageHost", Tr::tr("this computer's address"))),
          m_certificate(new FileField(settings.certificate, "pageCertificate", Tr::tr("none, for no TLS"),
                                      Tr::tr("Certificates (*.pem *.crt)"))),
          m_key(new FileField(settings.key, "pageKey", {}, Tr::tr("Keys (*.pem *.key)")))
    {
        m_code->setObjectName("qrCode");
        m_code->setFixedSize(kCodeSide, kCodeSide);
        m_code->setAlignment(Qt::AlignCenter);
        m_code->setFrameShape(QFrame::StyledPanel);
        m_link->setReadOnly(true);
        m_link->setAccessibleName(Tr::tr("The link"));
        QHBoxLayout *top = row({makeFields(), m_code->wrapped()});
        top->setStretch(0, 1);
        top->setSpacing(14);
        body().addLayout(top);
        body().addWidget(m_link);
        body().addWidget(m_exposure->wrapped());
        m_exposure->setMinimumHeight(2 * fontMetrics().height());
        explain(Tr::tr("The engine serves it, also with no window open. It can only read: nobody can write to a "
                       "controller or acknowledge an alarm through it."));
        setCheck([this] { return save(false); });
        showSaved();
        fit(104);
    }

private:
    QWidget *makeFields()
    {
        auto *fields = new QWidget;
        auto *form = new QFormLayout(fields);
        form->setContentsMargins({});
        m_isOn->setObjectName("servesPage");
        m_isOn->setChecked(m_saved.isOn);
        m_listen->setObjectName("pageListen");
        m_listen->addItem(Tr::tr("This computer only"), web::kLoopback);
        m_listen->addItem(Tr::tr("Every network of this computer"), web::kEveryNetwork);
        if (m_listen->findData(m_saved.listen) < 0)
            m_listen->addItem(m_saved.listen, m_saved.listen);
        m_listen->setCurrentIndex(m_listen->findData(m_saved.listen));
        m_port->setObjectName("pagePort");
        m_port->setRange(1, UINT16_MAX);
        m_port->setValue(m_saved.port);
        form->addRow(m_isOn);
        form->addRow(Tr::tr("&Listen on"), m_listen);
        form->addRow(Tr::tr("&Port"), m_port);
        form->addRow(Tr::tr("&Name in the link"), m_host);
        form->addRow(Tr::tr("TLS &certificate"), m_certificate);
        form->addRow(Tr::tr("Its &key"), m_key);
        QPushButton *apply = button(Tr::tr("&Apply"), "applyPage", [this] { saveAndShow(false); });
        QPushButton *replace = button(Tr::tr("&Replace the link"), "replaceToken", [this] { saveAndShow(true); });
        replace->setToolTip(Tr::tr("The old link stops working, on every phone."));
        form->addRow(row({apply, replace, nullptr}));
        fields->setEnabled(m_plant.identity().level == AccessLevel::Engineer);
        return fields;
    }

    Result<> save(bool replacesToken)
    {
        const web::PageSettings wanted{m_isOn->isChecked(),
                                       m_listen->currentData().toString(),
                                       m_port->value(),
                                       m_host->text().trimmed(),
                                       m_certificate->field()->text().trimmed(),
                                       m_key->field()->text().trimmed(),
                                       replacesToken ? QString() : m_saved.token};
        if (wanted == m_saved)
            return {};
        RS_TRY(m_plant.identity().require(AccessLevel::Engineer));
        RS_LET(saved, web::savePageSettings(m_plant.dataFolder(), wanted));
        m_saved = saved;
        m_plant.log({replacesToken ? Tr::tr("The status page has a new link.")
                                   : Tr::tr("The settings of the status page were changed.")});
        return {};
    }

    void saveAndShow(bool replacesToken)
    {
        const Result<> saved = save(replacesToken);
        showProblem(saved ? QString() : saved.error().text());
        showSaved();
    }

    void showSaved()
    {
        const bool isOpen = m_saved.isOn && !m_saved.isLocal() && !m_saved.hasTls();
        m_link->setText(m_saved.isOn ? m_saved.link() : QString());
        m_exposure->setText(!m_saved.isOn ? QString() : isOpen ? flagged(m_saved.exposure()) : m_saved.exposure());
        m_exposure->setInk(isOpen ? std::optional(Ink::Caution) : std::nullopt);
        m_code->setText(Tr::tr("Turn the page on and press Apply, to get its link."));
        const QImage code = m_saved.isOn ? qrCodeOf(m_saved.link()) : QImage();
        if (code.isNull())
            return;
        const int side =
            code.width() * std::max(1, static_cast<int>((kCodeSide - 4) * devicePixelRatioF() / code.width()));
        QPixmap picture = QPixmap::fromImage(code.scaled(side, side));
        picture.setDevicePixelRatio(devicePixelRatioF());
        m_code->setPixmap(picture);
    }

    Plant &m_plant;
    web::PageSettings m_saved;
    QCheckBox *m_isOn = new QCheckBox(Tr::tr("&Serve the page"));
    QComboBox *m_listen = new QComboBox;
    QSpinBox *m_port = new QSpinBox;
    QLineEdit *m_host;
    FileField *m_certificate;
    FileField *m_key;
    Label *m_code = new Label({}, Ink::Faint);
    QLineEdit *m_link = textField({}, "pageLink");
    Label *m_exposure = new Label;
};

} // namespace

Work showStatusPage(Plant &plant, QWidget *parent)
{
    RS_CO_LET(settings, web::readPageSettings(plant.dataFolder()));
    co_await (new PageDialog(plant, parent, settings))->awaitAccepted();
    co_return QString();
}

} // namespace rampsoak::ui
