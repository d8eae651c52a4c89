//! PNG, which the browser draws from the SVG.

use js_sys::Promise;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use crate::prelude::*;

/// The longest side and the largest area that every browser's canvas allows.
const LARGEST: (f64, f64) = (16_000.0, 16_000_000.0);

/// The picture at twice its size, or as near as a canvas allows. The error is a sentence to show.
pub async fn draw(svg_address: &str) -> Result<Vec<u8>, &'static str> {
    let failed = |_| "This browser could not draw the PNG. The SVG holds the same picture.";
    let image = HtmlImageElement::new().map_err(failed)?;
    image.set_src(svg_address);
    JsFuture::from(image.decode()).await.map_err(failed)?;
    let (width, height) = (f64::from(image.natural_width()), f64::from(image.natural_height()));
    let scale = (LARGEST.0 / width.max(height)).min((LARGEST.1 / (width * height)).sqrt()).min(2.0);
    if scale < 0.5 {
        return Err(
            "This proof is too large for a legible PNG, which holds at most 16 million pixels. The SVG \
                    holds the same picture.",
        );
    }
    encode(&image, width * scale, height * scale).await.map_err(failed)
}

async fn encode(image: &HtmlImageElement, width: f64, height: f64) -> Result<Vec<u8>, JsValue> {
    let canvas: HtmlCanvasElement = browser::document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let pen: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    pen.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    let made = Promise::new(&mut |resolve, reject| {
        if canvas.to_blob(&resolve).is_err() {
            let _ = reject.call0(&JsValue::NULL);
        }
    });
    let blob: Blob = JsFuture::from(made).await?.dyn_into()?;
    Ok(browser::bytes(js_sys::Uint8Array::new(&JsFuture::from(blob.array_buffer()).await?).into()))
}
