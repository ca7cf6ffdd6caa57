//! What the plots draw.
