// Versioned JSON files: reading them with errors that name the place, and writing them for people to read.
#pragma once

#include "base/error.h"

#include <QJsonObject>

#include <memory>
#include <vector>

namespace rampsoak {

struct JsonFormat {
    const char *name; ///< The file's "format" member.
    int version;      ///< The newest version that this program reads, and the one it writes.
    qint64 maxBytes;
};

/// A place in a JSON document. A wrong or missing value yields a default and is remembered, so that a reader can take
/// all that it needs and ask for status() once.
class JsonNode
{
public:
    explicit JsonNode(const QJsonValue &root);

    JsonNode operator[](const QString &key) const;
    [[nodiscard]] bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }
    [[nodiscard]] const QJsonValue &value() const { return m_value; }

    [[nodiscard]] QString text() const;
    [[nodiscard]] QString textOr(const QString &fallback) const { return exists() ? text() : fallback; }
    [[nodiscard]] double number() const;
    [[nodiscard]] int integer(int min, int max) const;
    [[nodiscard]] int integerOr(int fallback, int min, int max) const
    {
        return exists() ? integer(min, max) : fallback;
    }
    [[nodiscard]] bool flagOr(bool fallback) const;
    [[nodiscard]] std::vector<JsonNode> items(int maxCount) const;
    [[nodiscard]] std::vector<JsonNode> optionalItems(int maxCount) const;

    /// The enumerator whose position in `names` the text has.
    template <class Enum>
    [[nodiscard]] Enum oneOf(const QStringList &names) const
    {
        return static_cast<Enum>(indexIn(names));
    }
    template <class Enum>
    [[nodiscard]] Enum oneOf(const QStringList &names, Enum fallback) const
    {
        return exists() ? oneOf<Enum>(names) : fallback;
    }

    /// The value of a parse of this node's content, with any error remembered at this place.
    template <class T>
    [[nodiscard]] T take(const Result<T> &parsed) const
    {
        if (!parsed)
            reject(parsed.error().text());
        return parsed.value_or(T{});
    }

    /// Refuses members other than these, so that a misspelt one is not silently without effect.
    void allowOnly(const QStringList &keys) const;
    void reject(const QString &problem) const;
    /// The first problem met anywhere in the document.
    [[nodiscard]] Result<> status() const;

private:
    [[nodiscard]] JsonNode child(const QJsonValue &value, const QString &path) const;
    [[nodiscard]] int indexIn(const QStringList &names) const;
    void expected(const QString &what) const;

    QJsonValue m_value;
    QString m_path;
    std::shared_ptr<QString> m_problem = std::make_shared<QString>();
};

/// Checks the syntax, the format's name and its version.
Result<QJsonObject> parseJson(const QString &text, const JsonFormat &format);
Result<QJsonObject> readJsonFile(const QString &path, const JsonFormat &format);

/// Adds the format's name and version. An object of plain values takes one line, so that files diff well.
QByteArray formatJson(QJsonObject root, const JsonFormat &format);

} // namespace rampsoak
