(* Steps written as hexadecimal numerals, which Coq reads much faster than lists. Any steps will do,
   so nothing here needs proof.

   A step lists its coface in increasing order, each vertex as its distance from the one before, in
   decimal. A letter follows each: a if more are to come, c to end a collapse, and e to end an
   anticollapse. For the apex these are b, d and f. *)
Require Import BinNat List Hexadecimal.
Require Import Specification Steps.
Import ListNotations.

Inductive digits := Digits (numeral : Number.uint).
Definition numeral (d : digits) := let (n) := d in n.
Declare Scope digits_scope.
Delimit Scope digits_scope with digits.
Number Notation digits Digits numeral : digits_scope.

Fixpoint read (u : uint) (gap before a : N) (F : face) : list step :=
  let digit k r := read r (10 * gap + k)%N before a F in
  let finish (kind : N -> face -> step) a F r := kind a (List.rev F) :: read r 0%N 0%N 0%N [] in
  let v := (before + gap)%N in
  match u with
  | D0 r => digit 0 r | D1 r => digit 1 r | D2 r => digit 2 r | D3 r => digit 3 r
  | D4 r => digit 4 r | D5 r => digit 5 r | D6 r => digit 6 r | D7 r => digit 7 r
  | D8 r => digit 8 r | D9 r => digit 9 r
  | Da r => read r 0 v a (v :: F)            | Db r => read r 0 v v F
  | Dc r => finish Collapse a (v :: F) r     | Dd r => finish Collapse v F r
  | De r => finish Anticollapse a (v :: F) r | Df r => finish Anticollapse v F r
  | Nil => []
  end%N.

Definition written (d : digits) : list step :=
  match numeral d with Number.UIntHexadecimal u => read u 0%N 0%N 0%N [] | _ => [] end.

(* A domination is written as the collapse with its apex and its face. *)
Definition as_dominations :=
  map (fun s => match s with Collapse a F | Anticollapse a F => (a, F) end).
