#include "publish/topics.h"

#include "base/digest.h"

#include <QSysInfo>

#include <algorithm>

namespace rampsoak::publish {

namespace {

constexpr qsizetype kLongestLevel = 100; ///< In bytes.
constexpr qsizetype kDigestDigits = 16;

/// Unlike QString::toUcs4(), it keeps half of a surrogate pair as it is.
std::u32string charactersOf(const QString &text)
{
    std::u32string characters;
    for (qsizetype at = 0; at < text.size(); ++at) {
        char32_t character = text[at].unicode();
        if (text[at].isHighSurrogate() && at + 1 < text.size() && text[at + 1].isLowSurrogate())
            character = QChar::surrogateToUcs4(static_cast<char16_t>(character), text[++at].unicode());
        characters += character;
    }
    return characters;
}

bool isAllowed(char32_t character)
{
    return QChar::category(character) != QChar::Other_Control && !QChar::isSurrogate(character) &&
           !QChar::isNonCharacter(character);
}

QByteArray escaped(char32_t character)
{
    if (QChar::isSurrogate(character)) // UTF-8 has no bytes for it.
        return "%u" + QByteArray::number(static_cast<uint>(character), 16).toUpper();
    const QByteArray bytes = QStringView(QChar::fromUcs4(character)).toUtf8();
    const bool isSyntax = std::u32string_view(U"/+#$%").find(character) != std::u32string_view::npos;
    return isAllowed(character) && !isSyntax ? bytes : bytes.toPercentEncoding();
}

} // namespace

bool isMqttText(const QString &text)
{
    return std::ranges::all_of(charactersOf(text), isAllowed);
}

QString topicLevel(const QString &name)
{
    // Escaping yields neither a lone "%" nor "%~", so these two forms are no other name's.
    if (name.isEmpty())
        return "%";
    const QByteArray cutMark = "%~";
    QByteArray level;
    qsizetype cut = 0;
    for (const char32_t character : charactersOf(name)) {
        level += escaped(character);
        if (level.size() + cutMark.size() + kDigestDigits <= kLongestLevel)
            cut = level.size();
    }
    if (level.size() > kLongestLevel)
        level = level.left(cut) + cutMark + shortDigest(level, kDigestDigits);
    return QString::fromUtf8('/' + level).mid(1); // At the very start, a byte order mark would be dropped.
}

Topics::Topics(const Broker &broker, bool ofDemo)
    : m_root(ofDemo ? broker.topic + kDemoSuffix : broker.topic),
      m_site(broker.site.isEmpty() ? QSysInfo::machineHostName() : broker.site), m_isDemo(ofDemo)
{}

QString Topics::clientId() const
{
    return "rampsoak-" + topicLevel(m_site) + '-' + QString::fromLatin1(shortDigest(m_root.toUtf8(), 6));
}

QString Topics::ofSite(const QString &leaf) const
{
    return m_root + '/' + topicLevel(m_site) + '/' + leaf;
}

QString Topics::ofStation(const QString &bus, int station, const QString &leaf) const
{
    return ofSite(topicLevel(bus) + '/' + QString::number(station) + '/' + leaf);
}

} // namespace rampsoak::publish
