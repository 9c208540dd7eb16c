/** Tests of the language as a user meets it: scripts, the examples in the docs, and random and damaged programs. */
package dev.fife.backend.language;
