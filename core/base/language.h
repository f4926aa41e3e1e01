// The language of all texts. It is chosen once, before anything is shown or any model is read.
#pragma once

#include "base/error.h"

#include <span>

namespace rampsoak {

enum class Language : std::uint8_t { English, Traditional, Simplified };
inline constexpr std::array kLanguages{Language::English, Language::Traditional, Language::Simplified};

/// "en", "zh_TW" or "zh_CN"
QString codeOf(Language language);
/// In that language.
QString nameOf(Language language);
Result<Language> parseLanguage(const QString &code);
/// The first of the user's preferred languages that we have; English if there is none.
Language preferredLanguage(const QStringList &preferences);
/// What --language says among the arguments, or else `setting`, or else the system.
Result<Language> chooseLanguage(const QStringList &arguments, const QString &setting = {});

void installLanguage(Language language);
/// Changes only the messages, which is safe while other threads run. An engine follows its window in this way.
void installTexts(Language language);
Language installedLanguage();

/// While it lives, this thread's messages are in that language, whichever is installed.
class InLanguage
{
public:
    /// On the main thread, before the first of these is made.
    static void prepare();

    explicit InLanguage(Language language);
    ~InLanguage();
    Q_DISABLE_COPY_MOVE(InLanguage)
};

} // namespace rampsoak
