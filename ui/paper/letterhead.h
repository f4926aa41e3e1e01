// The company and its logo, which head every certificate. They are kept in the data folder.
#pragma once

#include "base/error.h"

#include <QImage>

namespace rampsoak::ui {

struct Letterhead {
    static constexpr int kLongestText = 300;

    QString company;
    QString address;
    QImage logo;
};

/// Empty where none has been saved.
Result<Letterhead> readLetterhead(const QString &dataFolder);
Result<> saveLetterhead(const QString &dataFolder, const Letterhead &letterhead);
/// A user's picture, upright and no larger than paper needs.
Result<QImage> readLogo(const QString &path);

} // namespace rampsoak::ui
