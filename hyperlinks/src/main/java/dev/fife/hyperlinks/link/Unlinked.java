package dev.fife.hyperlinks.link;

import dev.fife.vm.value.Link;

/** Says why a path or a token leads nowhere. */
public final class Unlinked extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    public Unlinked(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    Link asLink() {
        return Link.broken(reason);
    }
}
