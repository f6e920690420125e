(* A table gives each list of vertices a set of vertices. It is a trie of binary trees. *)
Require Import Bool PeanoNat BinNat List FMapPositive FSetPositive.
Require Import Specification Faces Domination.
Import ListNotations.

Definition key := N.succ_pos.
Definition member v (s : PositiveSet.t) := PositiveSet.mem (key v) s.
Definition members (s : PositiveSet.t) := map BinPos.Pos.pred_N (PositiveSet.elements s).

Lemma key_injective u v : key u = key v -> u = v.
Proof. intros E. rewrite <- (N.pos_pred_succ u), <- (N.pos_pred_succ v). f_equal. exact E. Qed.

Lemma members_spec v s : member v s = true -> In v (members s).
Proof.
  intros (k & <- & I)%PositiveSet.elements_1%SetoidList.InA_alt.
  rewrite <- (N.pos_pred_succ v). now apply in_map.
Qed.

Inductive table := Table (here : PositiveSet.t) (further : PositiveMap.t table).
Definition blank := Table PositiveSet.empty (PositiveMap.empty table).
Definition child v (m : PositiveMap.t table) :=
  match PositiveMap.find (key v) m with Some t => t | None => blank end.

Fixpoint row (F : face) (t : table) :=
  let (s, m) := t in match F with [] => s | v :: G => row G (child v m) end.

Fixpoint change f (F : face) (t : table) :=
  let (s, m) := t in
  match F with
  | [] => Table (f s) m
  | v :: G => Table s (PositiveMap.add (key v) (change f G (child v m)) m)
  end.

Definition marked t F v := member v (row F t) = true.

Lemma blank_spec F v : ~ marked blank F v.
Proof.
  induction F; [easy|]. unfold marked. simpl. unfold child. now rewrite PositiveMap.gempty.
Qed.

Lemma change_spec f F : forall G t,
  F = G /\ row G (change f F t) = f (row G t) \/ F <> G /\ row G (change f F t) = row G t.
Proof.
  induction F as [|u F IH]; intros [|v G] [s m]; simpl; auto; try now right.
  unfold child at 1 4. destruct (N.eq_dec v u) as [->|D].
  - rewrite PositiveMap.gss. destruct (IH G (child u m)) as [[]|[]]; [left|right];
      split; congruence.
  - rewrite PositiveMap.gso by auto using key_injective. right. split; [congruence|easy].
Qed.

Definition mark (entries : list (face * N)) t :=
  fold_left (fun t '(F, v) => change (PositiveSet.add (key v)) F t) entries t.
Definition unmark (entries : list (face * N)) t :=
  fold_left (fun t '(F, v) => change (PositiveSet.remove (key v)) F t) entries t.

Lemma mark_spec l F v : forall t, marked (mark l t) F v <-> marked t F v \/ In (F, v) l.
Proof.
  induction l as [|[G u] l IH]; intro t; simpl; [tauto|]. rewrite IH. unfold marked.
  destruct (change_spec (PositiveSet.add (key u)) G F t) as [[-> ->]|[D ->]].
  - rewrite (PositiveSet.add_spec (key u) (key v) (row F t) : member v _ = true <-> _).
    generalize (key_injective u v). unfold PositiveSet.In, member. intuition congruence.
  - intuition congruence.
Qed.

Lemma unmark_spec l F v : forall t, marked (unmark l t) F v <-> marked t F v /\ ~ In (F, v) l.
Proof.
  induction l as [|[G u] l IH]; intro t; simpl; [tauto|]. rewrite IH. unfold marked.
  destruct (change_spec (PositiveSet.remove (key u)) G F t) as [[-> ->]|[D ->]].
  - rewrite (PositiveSet.remove_spec (key u) (key v) (row F t) : member v _ = true <-> _).
    assert (key u = key v <-> (F, u) = (F, v)) as ->
      by (split; [intros ->%key_injective|]; congruence).
    tauto.
  - intuition congruence.
Qed.

Definition heads (t : table) :=
  let (_, m) := t in map (fun e => BinPos.Pos.pred_N (fst e)) (PositiveMap.elements m).

Lemma heads_spec t u v : marked t [u] v -> In u (heads t).
Proof.
  destruct t as [s m]. unfold marked, heads. cbn [row]. unfold child.
  destruct (PositiveMap.find (key u) m) as [t|] eqn:E; [intros _|easy].
  apply in_map_iff. exists (key u, t). split; [apply N.pos_pred_succ|].
  now apply PositiveMap.elements_correct.
Qed.

(* Visit each face of at most n vertices once, and fail at a larger one. The list `next F` must hold
   the vertices that can be put before F. *)
Fixpoint every (next : face -> list N) (p : face -> bool) n F :=
  all (fun v => negb (below v F) else_
                match n with O => false | S m => p (v :: F) and every next p m (v :: F) end)
      (next F).

Lemma every_spec K next p n : complex K ->
  (forall v F, increasing (v :: F) -> K (v :: F) -> In v (next F)) ->
  every next p n [] = true -> forall F, K F -> exists G, same G F /\ increasing G /\ p G = true.
Proof.
  intros (_ & E & C) X A.
  assert (Y : forall F, increasing F -> F = [] \/ K F ->
              (F = [] \/ p F = true) /\ exists m, every next p m F = true).
  { induction F as [|v F IH]; [eauto|]. intros I [|J]; [easy|].
    destruct IH as (_ & m & M); [apply I| |].
    { destruct F; [now left|right]. now apply (C _ _ J); [right|]. }
    assert (B : below v F = true) by (destruct F; [easy|]; apply N.ltb_lt, I; now left).
    destruct m; cbn [every] in M; rewrite all_spec in M; specialize (M v (X v F I J));
      rewrite B in M; [easy|]. apply both in M as []. eauto. }
  intros F J. destruct (sorting F) as (G & I & S & T). exists G.
  assert (G <> []) by (apply (subset_nonempty _ _ T); congruence).
  destruct (Y G I) as [[|] _]; [eauto|easy..].
Qed.
