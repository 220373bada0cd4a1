/* Reachability and forests over fields that have been written to, in terms of the relations of
 * the fields before the writes. */
#ifndef BOHNE_PROVE_THEORIES_REACHABILITY_H
#define BOHNE_PROVE_THEORIES_REACHABILITY_H

#include "prove/theories/helper.h"

/* `shape` is a TERM_REACH or a TERM_TREE. To be encoded, its operands must be encoded already. */
bool shape_is_encodable(Encoding *encoding, Term shape);
Term encode_shape(Encoding *encoding, Term shape);

Term field_read(Encoding *encoding, Term field, Term object);
Term relation_reach(Encoding *encoding, const Relation *relation, Term from, Term to);

/* For one field: `from` reaches `to` without going on from `stop`. */
Term relation_before(Encoding *encoding, const Relation *relation, Term from, Term to, Term stop);

/* For one field: the path from `object` ends in null. */
Term relation_ends(Encoding *encoding, const Relation *relation, Term object);

/* For several fields of a tree fold: what `root` reaches is a tree. */
Term relation_is_subtree(Encoding *encoding, const Relation *relation, Term root);
Helper *subtree_helper(Encoding *encoding, Relation *relation);

/* No object other than null has two incoming edges. */
Term edges_are_injective(Encoding *encoding, TermList fields);

/* For a relation with a base: given `is_derived`, this is when its fields form a forest. */
Term relation_stays_forest(Encoding *encoding, const Relation *relation);

#endif
