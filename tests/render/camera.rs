use refutor::render::{Camera, Rect};

#[test]
fn zooming_keeps_the_point_under_the_pointer() {
    let mut camera = Camera { left: 300, top: 5000, ..Camera::new(800, 600) };
    camera.zoom_about(200, (100, 50));
    assert_eq!((camera.view().left + 100 / 2, camera.view().top + 50 / 2), (400, 5050));
}

#[test]
fn fitting_shows_the_whole_tree() {
    let (mut camera, tree) = (Camera::new(800, 600), Rect::new(-900, 0, 3000, 1400));
    let (across, down) = camera.fitting(tree);
    camera.zoom_about(across.min(down), (0, 0));
    camera.settle(tree);
    assert!(camera.window().holds(camera.project(tree)));
    assert!(camera.view().width() < 3300);
}

#[test]
fn revealing_moves_only_as_far_as_it_must() {
    let start = Camera::new(800, 600);
    let (mut camera, far) = (start, Rect::new(0, 17_000_000, 200, 40));
    camera.reveal(Rect::new(0, 100, 200, 40));
    assert_eq!(camera, start);
    camera.reveal(far);
    assert_eq!((camera.left, camera.window().bottom), (start.left, camera.project(far).bottom));
}
