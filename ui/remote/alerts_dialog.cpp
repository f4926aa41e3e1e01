#include "remote/alerts_dialog.h"

#include "alerts/forms.h"
#include "alerts/sending.h"
#include "widgets/dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>
#include <QTabWidget>

namespace rampsoak::ui {

namespace {

using alerts::Settings;

/// What the Webhook tab shows for one form. A field with no name or example is not used by it.
struct FormGuide {
    QString name;
    QString address;
    QString tokenName;
    QString chats;
    QString remark;
};

/// In the order of WebhookForm.
std::vector<FormGuide> formGuides()
{
    const QString token = Tr::tr("&Token");
    const QString secret = Tr::tr("Si&gning secret");
    const QString own = Tr::tr("only for a relay");
    const QString ofRobot =
        Tr::tr("Add a custom robot to the group, and copy its address. If it signs, copy its secret "
               "too. If it wants a keyword, take the name of this PC.");
    return {{Tr::tr("Off"), Tr::tr("none"), token},
            {"ntfy",
             "https://ntfy.example.com/kilns",
             token,
             {},
             Tr::tr("On a public ntfy server, whoever guesses the topic reads the alerts and certificates.")},
            {Tr::tr("Slack, Mattermost and their like"), "https://hooks.slack.com/services/…", token},
            {Tr::tr("JSON, for your own program"), "https://example.com/alerts", token},
            {Tr::tr("WeCom"),
             "https://qyapi.weixin.qq.com/cgi-bin/webhook/send?key=…",
             {},
             {},
             Tr::tr("Add a robot to the group, and copy its address.")},
            {Tr::tr("DingTalk"), "https://oapi.dingtalk.com/robot/send?access_token=…", secret, {}, ofRobot},
            {Tr::tr("Feishu, Lark"), "https://open.feishu.cn/open-apis/bot/v2/hook/…", secret, {}, ofRobot},
            {"LINE", own, token, "U…, C…",
             Tr::tr("Give the channel access token of an Official Account's Messaging API, and the IDs of users or "
                    "groups that have added it. Each alert counts against its monthly quota.")},
            {"Telegram", own, token, "123456789, -1001234567890",
             Tr::tr("Give the token from BotFather, and the IDs of chats that have started or added the bot.")}};
}

/// Each field writes into the settings as it is edited.
class AlertsDialog final : public Form
{
public:
    AlertsDialog(Plant &plant, QWidget *parent, const Settings &settings)
        : Form(parent, Tr::tr("Alerts"), Tr::tr("Save")), m_plant(plant), m_saved(settings), m_settings(settings)
    {
        m_tabs->setObjectName("alertTabs");
        addWhat(addTab(Tr::tr("What is sent")));
        addEmail(addTab(Tr::tr("Email")));
        addWebhook(addTab(Tr::tr("Webhook")));
        addHeartbeat(addTab(Tr::tr("Heartbeat")));
        body().addWidget(m_tabs, 1);
        QHBoxLayout *testing = row({m_test, m_outcome->wrapped()});
        testing->setStretch(1, 1);
        body().addLayout(testing);
        explain(Tr::tr("The engine sends them, also with no window open. Passwords and addresses of webhooks are kept "
                       "apart in the data folder, and are never shown again."));
        m_test->setAutoDefault(false);
        setCheck([this] { return save(); });
        m_tabs->setFocus();
        fit(84);
    }

private:
    QFormLayout &addTab(const QString &title)
    {
        auto *page = new QWidget;
        m_tabs->addTab(page, title);
        return *new QFormLayout(page);
    }

    QCheckBox *flag(const QString &text, const char *name, bool &value)
    {
        auto *box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(value);
        connect(box, &QCheckBox::toggled, this, [&value](bool on) { value = on; });
        return box;
    }

    QLineEdit *text(const char *name, QString &value, const QString &placeholder = {})
    {
        QLineEdit *field = textField(value, name, placeholder);
        connect(field, &QLineEdit::textChanged, this, [&value](const QString &typed) { value = typed.trimmed(); });
        return field;
    }

    void showSecret(QLineEdit &field, const QString &example) const
    {
        const QString name = field.objectName();
        const bool isKept = !m_typedSecrets.contains(name) &&
                            !m_settings.secrets.toJson().value(name).toString().isEmpty() &&
                            (name != "webhook.url" || m_settings.addressSuitsForm());
        field.setPlaceholderText(isKept ? Tr::tr("as saved") : example);
    }

    /// A field that is left alone keeps what is saved. One that is typed in and emptied removes it.
    QLineEdit *secret(const char *name, const QString &example = {})
    {
        QLineEdit *field = secretField(name, {});
        showSecret(*field, example);
        if (QString(name).endsWith("url"))
            field->setEchoMode(QLineEdit::Normal);
        connect(field, &QLineEdit::textEdited, this, [=, this](const QString &typed) {
            m_typedSecrets[name] = typed;
            showSecret(*field, example);
        });
        return field;
    }

    QSpinBox *number(const char *name, double &value, double most, const QString &unit, const QString &ofZero = {})
    {
        auto *box = new QSpinBox;
        box->setObjectName(name);
        box->setRange(0, static_cast<int>(most));
        box->setSuffix(' ' + unit);
        box->setSpecialValueText(ofZero);
        box->setValue(qRound(value));
        connect(box, &QSpinBox::valueChanged, this, [&value](int typed) { value = typed; });
        return box;
    }

    QComboBox *choice(const char *name, const QStringList &texts, int chosen, const std::function<void(int)> &take)
    {
        auto *box = new QComboBox;
        box->setObjectName(name);
        box->addItems(texts);
        box->setCurrentIndex(chosen);
        connect(box, &QComboBox::currentIndexChanged, this, take);
        return box;
    }

    static Label *remark(const QString &text) { return (new Label(text, Ink::Faint))->wrapped(); }

    void addWhat(QFormLayout &form)
    {
        constexpr int kNone = 3;
        form.addRow(
            Tr::tr("&Alarms"),
            choice("leastPriority", {Tr::tr("All"), Tr::tr("Medium and high"), Tr::tr("High only"), Tr::tr("None")},
                   m_settings.leastPriority ? static_cast<int>(*m_settings.leastPriority) : kNone, [this](int index) {
                       m_settings.leastPriority = index == kNone ? std::nullopt : std::optional(AlarmPriority(index));
                   }));
        form.addRow(Tr::tr("&Repeat a high alarm until it is acknowledged, every"),
                    number("repeatMinutes", m_settings.repeatMinutes, Settings::kLongestMinutes, Tr::tr("min"),
                           Tr::tr("never")));
        form.addRow(flag(Tr::tr("A run has &ended"), "tellsFinished", m_settings.tellsFinished),
                    flag(Tr::tr("with its &certificate"), "attachesCertificate", m_settings.attachesCertificate));
        form.addRow(flag(Tr::tr("It is cool enough to &open, at"), "tellsCool", m_settings.tellsCool),
                    number("coolBelow", m_settings.coolBelow, Settings::kHottestOpening, "°C"));
        form.addRow(remark(Tr::tr("A recipe that ends with free cooling has its own temperature for that.")));
        form.addRow(flag(Tr::tr("Also for the &demo plant"), "tellsOfDemo", m_settings.tellsOfDemo));
        form.addRow(Tr::tr("&Name of this PC"), text("site", m_settings.site, QSysInfo::machineHostName()));
        auto *authority =
            new FileField(m_settings.caFile, "caFile", Tr::tr("the system's"), Tr::tr("Certificates (*.pem *.crt)"));
        connect(authority->field(), &QLineEdit::textChanged, this,
                [this](const QString &path) { m_settings.caFile = path.trimmed(); });
        form.addRow(Tr::tr("Authority for &TLS"), authority);
    }

    void addEmail(QFormLayout &form)
    {
        alerts::Email &email = m_settings.email;
        auto *port = new QSpinBox;
        port->setObjectName("emailPort");
        port->setRange(1, UINT16_MAX);
        port->setValue(email.port);
        connect(port, &QSpinBox::valueChanged, this, [&email](int number) { email.port = number; });
        QCheckBox *isOn = flag(Tr::tr("Send by &email"), "sendsEmail", email.isOn);
        form.addRow(isOn);
        QLineEdit *to = textField(email.to.join(", "), "emailTo", "night@example.com, owner@example.com");
        connect(to, &QLineEdit::textChanged, this,
                [&email](const QString &typed) { email.to = alerts::addressesIn(typed); });
        connect(to, &QLineEdit::textEdited, isOn, [isOn](const QString &typed) { isOn->setChecked(!typed.isEmpty()); });
        form.addRow(Tr::tr("&To"), to);
        form.addRow(Tr::tr("&From"), text("emailFrom", email.from, "kilns@example.com"));
        form.addRow(Tr::tr("Mail se&rver"), text("emailHost", email.host, "smtp.example.com"));
        form.addRow(Tr::tr("En&cryption"),
                    choice("emailSecurity", {"STARTTLS", "TLS", Tr::tr("None")}, static_cast<int>(email.security),
                           [port, &email](int index) {
                               constexpr std::array kUsualPorts{587, 465, 25};
                               if (email.port == kUsualPorts.at(static_cast<int>(email.security)))
                                   port->setValue(kUsualPorts.at(index));
                               email.security = alerts::Security(index);
                           }));
        form.addRow(Tr::tr("&Port"), port);
        form.addRow(Tr::tr("&User"), text("emailUser", email.user));
        form.addRow(Tr::tr("Pass&word"), secret("email.password"));
    }

    void addWebhook(QFormLayout &form)
    {
        QLineEdit *address = secret("webhook.url");
        QLineEdit *token = secret("webhook.token");
        QLineEdit *chats = textField(m_settings.chats.join(", "), "webhookTo");
        connect(chats, &QLineEdit::textChanged, this,
                [this](const QString &typed) { m_settings.chats = alerts::addressesIn(typed); });
        auto *tokenName = new QLabel;
        tokenName->setBuddy(token);
        Label *advice = remark({});
        const std::vector<FormGuide> guides = formGuides();
        const auto choose = [=, this, &form](int index) {
            m_settings.webhook = alerts::WebhookForm(index);
            const FormGuide &guide = guides.at(index);
            form.setRowVisible(address, !guide.address.isEmpty());
            form.setRowVisible(token, !guide.tokenName.isEmpty());
            form.setRowVisible(chats, !guide.chats.isEmpty());
            showSecret(*address, guide.address);
            tokenName->setText(guide.tokenName);
            chats->setPlaceholderText(guide.chats);
            QStringList sentences{guide.remark};
            if (index > 0 && !takesFiles(m_settings.webhook))
                sentences << Tr::tr("This form takes no files, so it gets no certificate.");
            if (index > 0 && !m_settings.hasChats())
                sentences << Tr::tr("An address with http:// is not encrypted.");
            advice->setText(sentences.join(' ').trimmed());
        };
        QStringList names;
        for (const FormGuide &guide : guides)
            names << guide.name;
        form.addRow(Tr::tr("&Form"), choice("webhookForm", names, static_cast<int>(m_settings.webhook), choose));
        form.addRow(Tr::tr("&Address"), address);
        form.addRow(tokenName, token);
        form.addRow(Tr::tr("&Chat IDs"), chats);
        form.addRow(advice);
        choose(static_cast<int>(m_settings.webhook));
    }

    void addHeartbeat(QFormLayout &form)
    {
        form.addRow(
            remark(Tr::tr("A PC that has died can send no alert. So the engine can call an address at a monitoring "
                          "service, which tells you when the calls stop.")));
        form.addRow(Tr::tr("&Call it every"), number("heartbeatMinutes", m_settings.heartbeatMinutes,
                                                     Settings::kLongestMinutes, Tr::tr("min"), Tr::tr("never")));
        form.addRow(Tr::tr("&Address"), secret("heartbeat.url", "https://monitor.example.com/ping/…"));
    }

    Result<> save()
    {
        RS_TRY(m_plant.identity().require(AccessLevel::Engineer));
        Settings settings = m_settings;
        if (!settings.addressSuitsForm()) // It was another form's, and its field shows none.
            settings.secrets.webhookUrl.clear();
        for (const auto &[name, typed] : m_typedSecrets)
            RS_TRY(settings.secrets.set(name, typed));
        if (settings == m_saved)
            return {};
        RS_TRY(alerts::saveSettings(m_plant.dataFolder(), settings));
        m_saved = m_settings = settings;
        m_plant.log({Tr::tr("The settings of the alerts were changed.")});
        return {};
    }

    Task<> test()
    {
        const QPointer self(this);
        showProblem({});
        Result<> outcome = save();
        m_test->setEnabled(false);
        m_outcome->setText(Tr::tr("Sending…"));
        if (outcome)
            outcome = co_await m_plant.testAlerts();
        if (!self)
            co_return;
        m_test->setEnabled(true);
        m_outcome->setText(outcome ? Tr::tr("Each server took the test. Check that it arrives.") : QString());
        showProblem(outcome ? QString() : outcome.error().text());
    }

    Plant &m_plant;
    Settings m_saved;
    Settings m_settings;
    std::map<QString, QString> m_typedSecrets;
    QTabWidget *m_tabs = new QTabWidget;
    Label *m_outcome = new Label;
    QPushButton *m_test = button(Tr::tr("Save and &send a test"), "testAlerts", [this] { test(); });
};

} // namespace

Work changeAlerts(Plant &plant, QWidget *parent)
{
    RS_CO_LET(before, alerts::readSettings(plant.dataFolder()));
    if (!co_await (new AlertsDialog(plant, parent, before))->awaitAccepted())
        co_return QString();
    RS_CO_LET(saved, alerts::readSettings(plant.dataFolder()));
    QStringList channels;
    for (const alerts::Channel channel : alerts::kChannels) {
        if (isOn(channel, saved))
            channels << channelText(channel);
    }
    co_return channels.isEmpty() ? Tr::tr("Neither email nor a webhook nor a heartbeat is turned on.")
                                 : fill(Tr::tr("Turned on: %1."), channels.join(Tr::tr(", ")));
}

} // namespace rampsoak::ui
