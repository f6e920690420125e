(* The elementary steps, on a table that gives each face the vertices of its link. *)
Require Import Bool PeanoNat BinNat List.
Require Import Specification Faces Domination Tables.
Import ListNotations.

Definition holds t (K : family) :=
  forall F v, increasing F -> marked t F v <-> ~ In v F /\ K (v :: F).

Lemma holds_equal t (K L : family) : holds t K -> (forall F, F <> [] -> K F <-> L F) -> holds t L.
Proof. intros H E F v I. now rewrite (H F v I), E. Qed.

Definition sides (G : face) := map (fun v => (minus v G, v)) G.

Lemma sides_spec G F v : increasing G -> increasing F ->
  In (F, v) (sides G) <-> ~ In v F /\ same (v :: F) G.
Proof.
  intros I J. unfold sides. rewrite in_map_iff. split.
  - intros (u & [= <- ->] & U). split; [now rewrite minus_spec|].
    split; intro u; simpl; rewrite minus_spec; destruct (N.eq_dec v u); subst; intuition.
  - intros (O & [V S]%subset_cons & T). exists v. split; [f_equal|exact V].
    apply increasing_unique; [now apply increasing_filter|exact J|].
    split; intro u; rewrite minus_spec.
    + intros [[|]%T ?]; congruence.
    + split; [auto|congruence].
Qed.

Lemma holds_mark t K G : holds t K -> increasing G ->
  holds (mark (sides G) t) (fun H => K H \/ same H G).
Proof. intros H I F v J. rewrite mark_spec, (H F v J), sides_spec by easy. tauto. Qed.

Lemma holds_unmark t K G : holds t K -> increasing G ->
  holds (unmark (sides G) t) (fun H => K H /\ ~ same H G).
Proof. intros H I F v J. rewrite unmark_spec, (H F v J), sides_spec by easy. tauto. Qed.

Definition present t (G : face) := match G with [] => false | v :: F => member v (row F t) end.

Lemma present_spec d t K G : fits d K -> holds t K -> increasing G -> present t G = true <-> K G.
Proof.
  intros C H I. destruct G as [|v F]; [split; [easy|intro J; now destruct (nonempty _ _ _ C J)]|].
  generalize (H F v (proj2 I)) (increasing_head _ _ I). unfold marked. simpl. tauto.
Qed.

Fixpoint subsets (G : face) : list face :=
  match G with [] => [[]] | v :: F => let l := subsets F in map (cons v) l ++ l end.

Lemma subsets_sound G : increasing G -> forall F, In F (subsets G) -> increasing F /\ subset F G.
Proof.
  induction G as [|v G IH]; simpl; [now intros _ F [<-|[]]|].
  intros [B I] F [(H & <- & J)%in_map_iff|J]%in_app_or; destruct (IH I _ J);
    [split; [split|apply subset_cons]|]; simpl; auto using subset_tail.
Qed.

Lemma subsets_complete p G : In (filter p G) (subsets G).
Proof. induction G as [|v G IH]; simpl; [auto|]. destruct (p v); auto using in_or_app, in_map. Qed.

Definition add_simplex t G := fold_left (fun t F => mark (sides F) t) (subsets G) t.
Definition load (faces : list face) := fold_left add_simplex faces blank.

Lemma holds_fold f (R : face -> family) l :
  (forall G t K, In G l -> holds t K -> holds (f t G) (fun H => K H \/ R G H)) ->
  forall t K, holds t K -> holds (fold_left f l t) (fun H => K H \/ exists G, In G l /\ R G H).
Proof.
  induction l as [|G l IH]; intros A t K H; simpl.
  - apply (holds_equal _ _ _ H). clear. firstorder.
  - eapply holds_equal; [apply IH; [|apply A, H]; simpl in *; auto|].
    clear. simpl. firstorder (subst; auto).
Qed.

Lemma holds_load faces : all well_formed faces = true -> holds (load faces) (span faces).
Proof.
  rewrite all_spec. intro W.
  eapply holds_equal; [apply (holds_fold _ (fun G H => subset H G)) with (K := fun _ => False)|].
  - intros G t K [_ I]%W%well_formed_spec H.
    eapply holds_equal; [apply (holds_fold _ (fun G H => same H G)), H|].
    + intros F u L J U. apply holds_mark; [exact U|]. now apply (subsets_sound G).
    + intros F _. apply or_iff_compat_l. split.
      * intros (A & [_ J]%(subsets_sound G I) & S & _). eauto using subset_trans.
      * intro S. exists (filter (fun v => has v F) G). split; [apply subsets_complete|].
        split; intro v; rewrite filter_In, has_spec; intuition.
  - intros F v _. generalize (blank_spec F v). tauto.
  - unfold span. tauto.
Qed.

Inductive step := Collapse (apex : N) (F : face) | Anticollapse (apex : N) (F : face).

Definition move d t (s : step) : option table :=
  match s with
  | Collapse a F =>
      let link := row F t in
      if well_formed F and member a link and all (N.eqb a) (members link)
      then Some (unmark (sides F) (unmark (sides (insert a F)) t)) else None
  | Anticollapse a F =>
      if well_formed F and negb (has a F) and Nat.leb (length F) d and negb (present t F)
         and all (fun v => member a (row (minus v F) t)) F
      then Some (mark (sides F) (mark (sides (insert a F)) t)) else None
  end.

Lemma accepted {A} (b : bool) (x y : A) :
  (if b then Some x else None) = Some y -> b = true /\ x = y.
Proof. destruct b; [now intros [= ->]|easy]. Qed.

Lemma move_sound d t s u K : fits d K -> holds t K -> move d t s = Some u ->
  exists L, deforms d K L /\ holds u L.
Proof.
  intros C H. destruct s as [a F|a F]; intros [[[E I]%well_formed_spec T]%both <-]%accepted;
    pose proof (increasing_insert a F I) as J.
  - apply both in T as [[A G]%(H F a I) O]. rewrite all_spec in O.
    assert (U : forall X, K X -> subset F X -> subset X (a :: F)).
    { intros X Y S v V. destruct (in_dec N.eq_dec v F); [now right|left].
      apply N.eqb_eq, O, members_spec, (H F v I). split; [easy|].
      apply (closed d K _ X); try easy. now apply subset_cons. }
    exists (delete K F). split; [now apply (elementary d K F a)|].
    eapply holds_equal; [apply holds_unmark, I; apply holds_unmark, J; exact H|].
    intros X _. unfold delete. rewrite (same_left _ _ X (insert_same a F)).
    generalize (between a F X) (U X). tauto.
  - rewrite !both, !negb_true_iff, <- !not_true_iff_false, all_spec, has_spec in T.
    rewrite (present_spec d t K F C H I) in T. destruct T as (A & L & O & B).
    eexists. split; [apply (anticollapse d K F a); auto|].
    + intros v V. apply H, B, V. now apply increasing_filter.
    + eapply holds_equal; [apply holds_mark, I; apply holds_mark, J; exact H|].
      intros X _. cbv beta. rewrite (same_left _ _ X (insert_same a F)), between. tauto.
Qed.

Fixpoint run {A B} (f : A -> B -> option A) (l : list B) (x : A) : option A :=
  match l with [] => Some x | s :: r => match f x s with Some y => run f r y | None => None end end.

Lemma run_keeps {A B} (f : A -> B -> option A) (P : A -> Prop) :
  (forall x s y, P x -> f x s = Some y -> P y) -> forall l x y, P x -> run f l x = Some y -> P y.
Proof.
  intros H. induction l as [|s l IH]; simpl; intros x y X; [congruence|].
  destruct (f x s) eqn:E; [eauto|easy].
Qed.

(* Whether the complex that `next` and `test` describe is the span of these faces. *)
Definition spanned d next test faces :=
  all well_formed faces and all test faces and every next (present (load faces)) (S d) [].

Lemma spanned_sound d K next test faces : fits d K ->
  (forall v F, increasing (v :: F) -> K (v :: F) -> In v (next F)) ->
  (forall F, F <> [] -> increasing F -> test F = true -> K F) ->
  spanned d next test faces = true -> forall F, K F <-> span faces F.
Proof.
  intros C X Y [W [T E]%both]%both F. split.
  - intros J. destruct (every_spec K _ _ _ (proj1 C) X E F J) as ([|v G] & [_ S] & I & P); [easy|].
    apply (holds_load _ W G v (proj2 I)) in P as (_ & _ & A & P & Q).
    split; eauto using nonempty, subset_trans.
  - rewrite all_spec in W, T. apply (span_within d); [exact C|].
    intros G I. destruct (well_formed_spec G); auto.
Qed.

Definition replay_steps d first steps last :=
  all well_formed first and
  match run (move d) steps (load first) with
  | Some t => spanned d (fun F => members (row F t)) (present t) last
  | None => false
  end.

Theorem replay_steps_sound d first steps last : fits d (span first) ->
  replay_steps d first steps last = true -> deforms d (span first) (span last).
Proof.
  intros C [W R]%both. destruct (run _ _ _) as [t|] eqn:E; [|easy].
  apply (run_keeps _ (fun t => exists K, deforms d (span first) K /\ holds t K)) in E.
  - destruct E as (K & D & H). apply (then_equal _ _ _ _ D). apply deforms_fits in D as [_ D].
    revert R. apply spanned_sound; [exact D| |].
    + intros v F I J. apply members_spec, H; [apply I|]. auto using increasing_head.
    + intros F _ I. now apply (present_spec d).
  - intros x s y (K & D & H) M.
    destruct (move_sound d x s y K) as (L & X & Y); eauto using by_transitivity.
    apply (deforms_fits _ _ _ D).
  - exists (span first). split; [now apply equality|now apply holds_load].
Qed.
