#pragma once

#include "ui/dialogs/working_dialog.h"

#include <batten/cutting.h>

namespace batten {

/// Joins the selected curves across gaps up to a typed width.
class JoinDialog final : public WorkingDialog {
    Q_OBJECT

public:
    JoinDialog(Workspace& workspace, QWidget* parent);

private:
    CatchUp::Work prepare() override;

    std::shared_ptr<const Drawing> m_source;
    NumberField* m_gap;
    QString m_summary;
};

/// Fillets, chamfers or relieves the selected corners, or all those of the selected curves.
class CornerDialog final : public WorkingDialog {
    Q_OBJECT

public:
    CornerDialog(Workspace& workspace, CornerCut cut, QWidget* parent);

private:
    struct Source;

    CatchUp::Work prepare() override;

    CornerCut m_cut;
    std::shared_ptr<const Source> m_source;
    NumberField* m_size = nullptr;
    QComboBox* m_which = nullptr;
};

} // namespace batten
