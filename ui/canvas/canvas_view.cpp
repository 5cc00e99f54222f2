#include "ui/canvas/canvas_view.h"

#include "ui/canvas/tool.h"

#include <QMouseEvent>

namespace batten {
namespace {

PointerEvent pointerEvent(const Camera& camera, const QMouseEvent& event)
{
    return {event.position(), camera.toModel(event.position()), event.modifiers()};
}

Box boundsOfCurves(const Document& document, std::span<const CurveId> ids)
{
    Box box;
    for (const CurveId id : ids) {
        if (document.look(id).visible)
            box.add(document.solved(id).tightBounds());
    }
    return box;
}

} // namespace

CanvasView::CanvasView(Workspace& workspace, QWidget* parent)
    : QGraphicsView(parent), m_workspace(workspace), m_scene(workspace)
{
    setAccessibleName(tr("Canvas"));
    setScene(&m_scene);
    setFrameShape(NoFrame);
    setAlignment(Qt::AlignLeft | Qt::AlignTop);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setViewportUpdateMode(NoViewportUpdate);
    setInteractive(false);
    setAcceptDrops(false); // Files go to the window.
    setMinimumSize(200, 90);
    viewport()->setMouseTracking(true);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    viewport()->setAutoFillBackground(false);
    connect(&m_scene, &CanvasScene::dirtied, this,
            [this](const QRectF& pixels) { viewport()->update(pixels.toAlignedRect()); });
    // Queued, as opening a document clears the notices.
    connect(
        &m_scene, &CanvasScene::backdropFailed, this, [this](const QString& message) { m_workspace.notify({message}); },
        Qt::QueuedConnection);
    connect(&workspace.document(), &Document::wasReset, this, &CanvasView::startOver);
    connect(&workspace.document(), &Document::unitChanged, this, &CanvasView::startOver);
    // When a curve becomes a function, or stops being one.
    connect(&workspace.document(), &Document::curveChanged, this,
            [this](CurveId /*id*/, const CurveEvent& event) { m_hasNewSettings = m_hasNewSettings || event.settings; });
    connect(&workspace.document(), &Document::changed, this, [this] {
        if (std::exchange(m_hasNewSettings, false) && !m_chosenStretch && scalesApart() != m_scaledApart)
            fitAll();
    });
    connect(&workspace.document(), &Document::curveChanged, this, [this] { m_fitted.reset(); });
}

void CanvasView::setTool(Tool* tool)
{
    if (tool == m_tool)
        return;
    if (m_tool)
        m_tool->leave();
    m_tool = tool;
    if (m_tool)
        m_tool->enter();
    updateCursorShape();
    trackCursor({});
    viewport()->update();
    emit toolChanged();
}

bool CanvasView::scalesApart() const
{
    const Document& document = m_workspace.document();
    if (document.unit() == Unit::None)
        return true;
    const auto isNoShape = [&](CurveId id) {
        return isGraph(document.spec(id).settings) || !document.look(id).visible;
    };
    if (document.backdrop() || !std::ranges::all_of(document.curveIds(), isNoShape))
        return false;
    const auto [width, height] = boundsOfCurves(document, document.curveIds()).extent();
    return std::max(width, height) > 20 * std::min(width, height) && height > 0;
}

std::optional<double> CanvasView::wantedStretch() const
{
    if (m_chosenStretch || !scalesApart())
        return m_chosenStretch.value_or(1);
    const std::optional<Backdrop>& picture = m_workspace.document().backdrop();
    if (!picture)
        return std::nullopt;
    const auto [right, up, origin] = picture->placement(); // It is to look as it is.
    return std::hypot(right.x, up.x) / std::hypot(right.y, up.y);
}

void CanvasView::startOver()
{
    m_chosenStretch.reset();
    fitAll();
}

void CanvasView::setStretch(double stretch)
{
    m_chosenStretch = stretch;
    Camera next = camera();
    next.setStretch(stretch, next.viewport().center());
    if (m_fitted)
        fit(batten::Box(*m_fitted));
    else
        moveCamera(next);
}

void CanvasView::zoomAlong(Qt::Orientation axis, double factor, QPointF anchor)
{
    Camera next = camera();
    next.zoom(axis == Qt::Horizontal ? factor : 1, anchor);
    next.setStretch(next.stretch() * (axis == Qt::Horizontal ? 1 / factor : factor), anchor);
    m_chosenStretch = scalesApart() ? std::nullopt : std::optional(next.stretch());
    moveCamera(next);
}

void CanvasView::fillView()
{
    Camera next = camera();
    next.fit(boundsOfCurves(m_workspace.document(), m_workspace.document().curveIds()), std::nullopt);
    m_chosenStretch = scalesApart() ? std::nullopt : std::optional(next.stretch());
    fitAll();
}

void CanvasView::fit(const batten::Box& box)
{
    Camera next = camera();
    m_scaledApart = scalesApart();
    next.fit(box, wantedStretch());
    moveCamera(next);
    m_fitted = box;
}

void CanvasView::fitAll()
{
    batten::Box all = boundsOfCurves(m_workspace.document(), m_workspace.document().curveIds());
    all.add(m_scene.backdrop().bounds());
    fit(all);
}

void CanvasView::fitSelection()
{
    const Document& document = m_workspace.document();
    batten::Box box; // QFrame has a Box of its own.
    for (const auto& [id, points] : m_workspace.selection().points()) {
        for (const std::size_t point : points)
            box.add(document.spec(id).points[point]);
    }
    if (box.size() == 0)
        box = boundsOfCurves(document, m_workspace.selection().curves());
    if (box.isEmpty())
        fitAll();
    else
        fit(box);
}

void CanvasView::revealSelection()
{
    const batten::Box box = boundsOfCurves(m_workspace.document(), m_workspace.selection().curves());
    const batten::Box view = camera().visible(0);
    if (box.isEmpty() || (view.contains(box.min) && view.contains(box.max) &&
                          camera().pixelsAcross(box) > camera().pixelsAcross(view) / 20))
        return;
    fitAll();
    if (box.size() > 0 && camera().pixelsAcross(box) < camera().pixelsAcross(camera().visible(0)) / 20)
        fit(box);
}

void CanvasView::reveal(const batten::Box& box)
{
    if (camera().visible(-10).contains(box.min) && camera().visible(-10).contains(box.max))
        return;
    batten::Box wanted = camera().visible(-60);
    wanted.add(box);
    fit(wanted);
}

void CanvasView::zoom(double factor)
{
    zoomAt(factor, camera().viewport().center());
}

void CanvasView::zoomAt(double factor, QPointF anchor)
{
    Camera next = camera();
    next.zoom(factor, anchor);
    moveCamera(next);
}

void CanvasView::moveCamera(const Camera& camera)
{
    m_fitted.reset();
    m_scene.setCamera(camera);
}

void CanvasView::trackCursor(Qt::KeyboardModifiers modifiers)
{
    if (!m_cursor)
        return;
    if (m_tool && m_panButton == Qt::NoButton)
        m_tool->move({*m_cursor, camera().toModel(*m_cursor), modifiers});
    emit cursorMoved(camera().toModel(*m_cursor));
}

void CanvasView::updateCursorShape()
{
    const Qt::CursorShape ofTool = m_tool ? m_tool->cursorShape() : Qt::ArrowCursor;
    viewport()->setCursor(m_panButton != Qt::NoButton ? Qt::ClosedHandCursor
                          : m_spaceHeld               ? Qt::OpenHandCursor
                                                      : ofTool);
}

bool CanvasView::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        m_scene.setColors(CanvasColors(palette()));
    if (event->type() == QEvent::ShortcutOverride && m_tool && m_tool->wantsKey(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QGraphicsView::event(event);
}

bool CanvasView::viewportEvent(QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        m_cursor.reset();
        if (m_tool)
            m_tool->cursorLeft();
        emit cursorMoved(std::nullopt);
    } else if (event->type() == QEvent::NativeGesture) {
        const auto* gesture = static_cast<QNativeGestureEvent*>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            zoomAt(1 + gesture->value(), gesture->position());
    }
    return QGraphicsView::viewportEvent(event);
}

void CanvasView::resizeEvent(QResizeEvent* event)
{
    Camera next = camera();
    next.resize(viewport()->size());
    if (m_fitted)
        next.fit(*m_fitted, wantedStretch());
    m_scene.setCamera(next);
    QGraphicsView::resizeEvent(event);
}

void CanvasView::mousePressEvent(QMouseEvent* event)
{
    m_cursor = event->position();
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && m_spaceHeld)) {
        m_panButton = event->button();
        updateCursorShape();
    } else if (m_tool && event->button() == Qt::LeftButton) {
        m_tool->press(pointerEvent(camera(), *event));
    } else if (m_tool && event->button() == Qt::RightButton && m_tool->rightClick(pointerEvent(camera(), *event))) {
        emit menuRequested(event->globalPosition().toPoint());
    }
}

void CanvasView::mouseMoveEvent(QMouseEvent* event)
{
    if (m_panButton != Qt::NoButton && m_cursor) {
        Camera next = camera();
        next.pan(event->position() - *m_cursor);
        moveCamera(next);
    }
    m_cursor = event->position();
    trackCursor(event->modifiers());
}

void CanvasView::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == m_panButton) {
        m_panButton = Qt::NoButton;
        updateCursorShape();
    } else if (m_tool && event->button() == Qt::LeftButton) {
        m_tool->release(pointerEvent(camera(), *event));
    }
}

void CanvasView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (m_tool && event->button() == Qt::LeftButton && !m_spaceHeld)
        m_tool->doubleClick(pointerEvent(camera(), *event));
    else
        mousePressEvent(event);
}

void CanvasView::contextMenuEvent(QContextMenuEvent* event)
{
    if (event->reason() != QContextMenuEvent::Mouse) // The tool has had its say on the press.
        emit menuRequested(event->globalPos());
}

void CanvasView::wheelEvent(QWheelEvent* event)
{
    const QPoint angle = event->angleDelta();
    // Some systems call every pointer a touchpad; a wheel still turns by whole notches.
    const bool isTouchpad = event->phase() != Qt::NoScrollPhase ||
                            (event->deviceType() == QInputDevice::DeviceType::TouchPad && angle.y() % 120 != 0);
    if ((isTouchpad || angle.y() == 0) && !event->modifiers().testFlag(Qt::ControlModifier)) {
        Camera next = camera();
        next.pan(event->pixelDelta().isNull() ? QPointF(angle) / 2 : event->pixelDelta());
        moveCamera(next);
    } else {
        zoomAt(std::pow(1.2, angle.y() / 120.0), event->position());
    }
    m_cursor = event->position();
    trackCursor(event->modifiers());
}

bool CanvasView::takesModifier(const QKeyEvent& event)
{
    const int key = event.key();
    if (key != Qt::Key_Shift && key != Qt::Key_Control && key != Qt::Key_Alt)
        return false;
    const Qt::KeyboardModifier flag = key == Qt::Key_Shift ? Qt::ShiftModifier
                                      : key == Qt::Key_Alt ? Qt::AltModifier
                                                           : Qt::ControlModifier;
    trackCursor(Qt::KeyboardModifiers(event.modifiers()).setFlag(flag, event.type() == QEvent::KeyPress));
    return true;
}

void CanvasView::keyPressEvent(QKeyEvent* event)
{
    if (takesModifier(*event))
        return;
    if (m_tool && m_tool->wantsKey(*event)) {
        m_tool->key(*event);
    } else if (event->key() == Qt::Key_Space) {
        m_spaceHeld = true;
        updateCursorShape();
    } else {
        event->ignore();
    }
}

void CanvasView::keyReleaseEvent(QKeyEvent* event)
{
    if (takesModifier(*event) || event->isAutoRepeat())
        return;
    if (event->key() == Qt::Key_Space) {
        m_spaceHeld = false;
        updateCursorShape();
    } else if (m_tool) {
        m_tool->keyReleased();
    }
}

void CanvasView::focusOutEvent(QFocusEvent* event)
{
    m_spaceHeld = false;
    updateCursorShape();
    QGraphicsView::focusOutEvent(event);
}

void CanvasView::paintEvent(QPaintEvent* event)
{
    const double ratio = devicePixelRatio();
    m_surface.prepare(viewport()->size(), ratio);
    // Two small changes far apart are painted apart.
    const QRegion region = event->region().rectCount() <= 3 ? event->region() : event->rect();
    for (const QRect part : region) {
        const QRectF exposed = part.adjusted(-1, -1, 1, 1); // At a fractional scale, pixels straddle its edge.
        CanvasPainter painter(m_surface);
        painter.setFont(font());
        m_scene.render(&painter, exposed, exposed, Qt::IgnoreAspectRatio);
        painter.setClipRect(exposed);
        if (m_workspace.document().curveIds().empty() && !m_workspace.document().backdrop()) {
            painter.setPen(colors().muted);
            painter.drawText(camera().viewport().adjusted(20, 0, -20, -90), Qt::AlignCenter | Qt::TextWordWrap,
                             tr("Press P and click to draw a curve,\nor drop a file of points here."));
        }
        if (m_tool)
            m_tool->paint(painter, exposed);
    }
    QPainter(viewport()).drawImage(0, 0, m_surface.image());
}

} // namespace batten
