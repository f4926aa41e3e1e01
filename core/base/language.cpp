#include "base/language.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <atomic>

namespace rampsoak {

namespace {

std::atomic<Language> &processLanguage()
{
    static std::atomic language = Language::English;
    return language;
}

std::optional<Language> &threadLanguage()
{
    thread_local std::optional<Language> language;
    return language;
}

/// The translator that was installed last is asked first, and so must be this one.
class ThreadTranslator final : public QTranslator
{
public:
    static constexpr auto kName = "threadTranslator";

    ThreadTranslator() : QTranslator(QCoreApplication::instance())
    {
        setObjectName(kName);
        for (const Language language : kLanguages)
            std::ignore = m_each.at(static_cast<int>(language)).load(":/translations/rampsoak_" + codeOf(language));
    }

    [[nodiscard]] bool isEmpty() const override { return false; }
    [[nodiscard]] QString translate(const char *context, const char *source, const char *hint, int count) const override
    {
        const std::optional<Language> language = threadLanguage();
        if (!language)
            return {};
        const QString text = m_each.at(static_cast<int>(*language)).translate(context, source, hint, count);
        return text.isEmpty() ? QString::fromUtf8(source) : text;
    }

private:
    std::array<QTranslator, kLanguages.size()> m_each;
};

} // namespace

void InLanguage::prepare()
{
    if (QCoreApplication::instance()->findChild<QTranslator *>(ThreadTranslator::kName) == nullptr)
        QCoreApplication::installTranslator(new ThreadTranslator);
}

InLanguage::InLanguage(Language language)
{
    threadLanguage() = language;
}

InLanguage::~InLanguage()
{
    threadLanguage().reset();
}

QString codeOf(Language language)
{
    return QStringList{"en", "zh_TW", "zh_CN"}.at(static_cast<int>(language));
}

QString nameOf(Language language)
{
    return QStringList{"English", "繁體中文", "简体中文"}.at(static_cast<int>(language));
}

Result<Language> parseLanguage(const QString &code)
{
    for (const Language language : kLanguages) {
        if (codeOf(language).compare(QString(code).replace('-', '_'), Qt::CaseInsensitive) == 0)
            return language;
    }
    return fail(ErrorKind::Input, fill(Tr::tr("There is no language %1."), quoted(code)),
                Tr::tr("Use en, zh_TW or zh_CN."));
}

Language preferredLanguage(const QStringList &preferences)
{
    for (const QString &name : preferences) {
        const QLocale locale(name);
        if (locale.language() == QLocale::Chinese) // By its script, so that Hong Kong and Singapore are served too.
            return locale.script() == QLocale::TraditionalHanScript ? Language::Traditional : Language::Simplified;
        if (locale.language() == QLocale::English)
            break;
    }
    return Language::English;
}

Result<Language> chooseLanguage(const QStringList &arguments, const QString &setting)
{
    for (qsizetype index = 0; index < arguments.size() && arguments[index] != "--"; ++index) {
        if (arguments[index] == "--language")
            return parseLanguage(arguments.value(index + 1));
        if (arguments[index].startsWith("--language="))
            return parseLanguage(arguments[index].section('=', 1));
    }
    return parseLanguage(setting).value_or(preferredLanguage(QLocale::system().uiLanguages()));
}

void installLanguage(Language language)
{
    // For the names of days and months. Any other locale stays, as it has the user's decimal mark.
    if (language != Language::English || QLocale().language() == QLocale::Chinese)
        QLocale::setDefault(QLocale(codeOf(language)));
    installTexts(language);
}

void installTexts(Language language)
{
    QCoreApplication *application = QCoreApplication::instance();
    if (language == installedLanguage())
        return;
    const bool servesThreads = application->findChild<QTranslator *>(ThreadTranslator::kName) != nullptr;
    for (QTranslator *translator : application->findChildren<QTranslator *>(Qt::FindDirectChildrenOnly)) {
        QCoreApplication::removeTranslator(translator); // It waits for any thread that is translating.
        delete translator;
    }
    processLanguage() = language;
    const QString ofQt = QLibraryInfo::path(QLibraryInfo::TranslationsPath);
    // Qt's own buttons and dialogs are in qtbase, which windeployqt packs as qt.
    const QStringList stems{ofQt + "/qt_", ofQt + "/qtbase_", ":/translations/rampsoak_"};
    for (const QString &stem : language == Language::English ? QStringList() : stems) {
        auto *translator = new QTranslator(application);
        if (translator->load(stem + codeOf(language)))
            QCoreApplication::installTranslator(translator);
    }
    if (servesThreads)
        InLanguage::prepare();
}

Language installedLanguage()
{
    return processLanguage();
}

} // namespace rampsoak
