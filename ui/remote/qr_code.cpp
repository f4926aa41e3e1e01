#include "remote/qr_code.h"

#include <qrencode.h>

#include <memory>

namespace rampsoak::ui {

QImage qrCodeOf(const QString &text)
{
    constexpr int kMargin = 4;
    const std::unique_ptr<QRcode, decltype(&QRcode_free)> code(
        QRcode_encodeString8bit(text.toUtf8().constData(), 0, QR_ECLEVEL_M), QRcode_free);
    if (!code)
        return {};
    QImage image(code->width + (2 * kMargin), code->width + (2 * kMargin), QImage::Format_RGB32);
    image.fill(Qt::white);
    for (int index = 0; index < code->width * code->width; ++index) {
        if ((code->data[index] & 1) != 0)
            image.setPixelColor(kMargin + (index % code->width), kMargin + (index / code->width), Qt::black);
    }
    return image;
}

} // namespace rampsoak::ui
