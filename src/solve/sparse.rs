//! A table with an item for each vertex. It allocates a page only when that page is written, so a small search in a
//! large graph initialises little memory.

use crate::graph::VertexId;

const PAGE: usize = 256;

pub struct Sparse<Item> {
    /// The position in `items` at which each page starts. All unwritten pages share the first page, which always holds
    /// default values.
    pages: Vec<u32>,
    items: Vec<Item>,
}

impl<Item: Clone + Default> Sparse<Item> {
    pub fn new(vertex_count: usize) -> Self {
        Self { pages: vec![0; vertex_count.div_ceil(PAGE)], items: vec![Item::default(); PAGE] }
    }

    #[inline]
    pub fn get(&self, vertex: VertexId) -> &Item {
        &self.items[self.pages[vertex as usize / PAGE] as usize + vertex as usize % PAGE]
    }

    #[inline]
    pub fn get_mut(&mut self, vertex: VertexId) -> &mut Item {
        let page = vertex as usize / PAGE;
        if self.pages[page] == 0 {
            self.add_page(page);
        }
        &mut self.items[self.pages[page] as usize + vertex as usize % PAGE]
    }

    #[cold]
    fn add_page(&mut self, page: usize) {
        self.pages[page] = self.items.len() as u32;
        self.items.resize(self.items.len() + PAGE, Item::default());
    }
}
