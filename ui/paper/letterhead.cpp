#include "paper/letterhead.h"

#include "base/json_file.h"
#include "base/text_file.h"

#include <QBuffer>
#include <QFileInfo>
#include <QImageReader>

namespace rampsoak::ui {

namespace {

constexpr JsonFormat kLetterheadFormat{"rampsoak-letterhead", 1, 8 << 20};
constexpr qint64 kLargestLogoFile = 20 << 20;
constexpr qint64 kMostLogoPixels = 50'000'000;
constexpr QSize kLogoSize(1000, 400);

QString letterheadPath(const QString &dataFolder)
{
    return dataFolder + "/letterhead.json";
}

Result<QImage> logoIn(QByteArray bytes)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QSize size = reader.size();
    if (qint64(size.width()) * size.height() > kMostLogoPixels)
        return fail(ErrorKind::Input, fill(Tr::tr("It has more than %1 million pixels."), kMostLogoPixels / 1'000'000));
    if (reader.format().startsWith("svg") && !size.isEmpty())
        reader.setScaledSize(size.scaled(kLogoSize, Qt::KeepAspectRatio));
    const QImage image = reader.read();
    if (image.isNull())
        return fail(ErrorKind::Input, Tr::tr("It is not a picture that can be read."), Tr::tr("Use PNG, JPEG or SVG."));
    const bool isTooLarge = image.size().boundedTo(kLogoSize) != image.size();
    return isTooLarge ? image.scaled(image.size().scaled(kLogoSize, Qt::KeepAspectRatio).expandedTo({1, 1}),
                                     Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
                      : image;
}

} // namespace

Result<Letterhead> readLetterhead(const QString &dataFolder)
{
    const QString path = letterheadPath(dataFolder);
    if (!QFileInfo::exists(path))
        return Letterhead();
    RS_LET(json, readJsonFile(path, kLetterheadFormat));
    const JsonNode root(json);
    root.allowOnly({"format", "version", "company", "address", "logo"});
    Letterhead letterhead{root["company"].textOr({}), root["address"].textOr({})};
    if (root["logo"].exists())
        letterhead.logo = root["logo"].take(logoIn(QByteArray::fromBase64(root["logo"].text().toLatin1())));
    RS_TRY(within(path, root.status()));
    return letterhead;
}

Result<> saveLetterhead(const QString &dataFolder, const Letterhead &letterhead)
{
    if (std::max(letterhead.company.size(), letterhead.address.size()) > Letterhead::kLongestText)
        return fail(ErrorKind::Input, fill(Tr::tr("At most %1 characters are kept."), Letterhead::kLongestText));
    QBuffer png;
    const bool hasLogo = !letterhead.logo.isNull() && letterhead.logo.save(&png, "PNG");
    const QJsonObject json{{"company", letterhead.company},
                           {"address", letterhead.address},
                           {"logo", hasLogo ? QJsonValue(QString::fromLatin1(png.data().toBase64())) : QJsonValue()}};
    return saveDataFile(letterheadPath(dataFolder), formatJson(json, kLetterheadFormat));
}

Result<QImage> readLogo(const QString &path)
{
    RS_LET(bytes, readFile(path, kLargestLogoFile));
    return within(path, logoIn(bytes));
}

} // namespace rampsoak::ui
