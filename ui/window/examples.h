#pragma once

#include <QString>

#include <span>

namespace batten {

struct Example {
    const char* name;  ///< Of the file in resources/examples.
    const char* title; ///< Untranslated; its context is "Example".

    QString path() const { return QString(":/examples/%1.batten").arg(name); }
};

/// The first is what the editor starts with.
std::span<const Example> examples();

} // namespace batten
