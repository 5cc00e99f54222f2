#pragma once

#include <QFormLayout>

#include <map>

namespace batten {

/// A form whose rows can be hidden. Qt 6.4 writes outside its arrays when it lays out text that wraps beside rows that
/// it has hidden itself, so here a hidden row is an empty one.
class Form : public QFormLayout {
public:
    using QFormLayout::QFormLayout;

    /// The form must be on a widget already, which then owns the hidden rows too.
    void showRow(QWidget* field, bool visible);
    /// Also of a hidden row.
    QWidget* labelOf(QWidget* field) const;

private:
    using QFormLayout::setRowVisible;

    struct Place {
        int row = -1;
        ItemRole role = FieldRole;
        QWidget* label = nullptr;
    };

    std::map<QWidget*, Place> m_hidden;
};

} // namespace batten
