#pragma once

#include <batten/progress.h>

class QString;
class QWidget;

namespace batten {

/// Runs `work` on another thread while the window goes on painting. If it takes long, a dialog shows the progress
/// and offers to cancel. Returns false if the user did; rethrows whatever else `work` threw.
bool runWithProgress(QWidget* parent, const QString& label, const std::function<void(const Progress&)>& work);

/// The same, but an Error is shown under the words `failure`. Returns whether the work was done.
bool runReporting(QWidget* parent, const QString& label, const QString& failure,
                  const std::function<void(const Progress&)>& work);

/// Says that `what` failed, and why. Both are shown as plain text.
void showError(QWidget* parent, const QString& what, const QString& why);

} // namespace batten
