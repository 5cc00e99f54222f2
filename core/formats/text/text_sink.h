#pragma once

#include <QString>

#include <string>
#include <string_view>

class QIODevice;

namespace batten {

/// Writes UTF-8 text and exact numbers to a device, in large pieces. Throws Error if the device refuses them.
/// Nothing is sure to be written until flush().
class TextSink {
public:
    explicit TextSink(QIODevice& device) : m_device(device) {}

    TextSink& operator<<(std::string_view text);
    TextSink& operator<<(const char* text) { return *this << std::string_view(text); }
    TextSink& operator<<(const QString& text) { return *this << std::string_view(text.toStdString()); }
    TextSink& operator<<(char character) { return *this << std::string_view(&character, 1); }
    /// Throws Error for a number that is not finite.
    TextSink& operator<<(double number);
    /// Whole numbers never take an exponent, which readers of counts and ids would refuse.
    TextSink& operator<<(int number) { return *this << std::string_view(std::to_string(number)); }
    TextSink& operator<<(std::size_t number) { return *this << std::string_view(std::to_string(number)); }

    void flush();

private:
    QIODevice& m_device;
    std::string m_buffer;
};

/// `text` as a JSON string, with its quotes. It is a Python string too.
QString jsonString(const QString& text);

} // namespace batten
