package dev.fife.vm.heap.page;

/**
 * The text of an editor tab. Drafts live outside the revisions.
 *
 * @param links the ids that the text links to, which collection keeps
 * @param version counts the saves, from 1
 */
public record Draft(String id, String name, String text, long[] links, long version) {
    private static final long NO_PAGE = -2;

    /** The name, the text and the links, with a checksum. */
    public byte[] content() {
        ByteWriter out = Row.begin();
        out.text(name);
        out.text(text);
        out.ids(links);
        return Row.seal(NO_PAGE, version, out).data();
    }

    public static Draft read(String id, long version, byte[] content) {
        Row row = new Row(NO_PAGE, version, content);
        if (!row.isSound()) {
            throw new Malformed("the store is damaged: the draft `" + id + "` fails its checksum");
        }
        ByteReader in = row.open();
        return new Draft(id, in.text(), in.text(), in.ids(), version);
    }
}
