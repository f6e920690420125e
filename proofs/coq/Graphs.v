(* Dominations in a flag complex, on a table that gives each vertex its neighbours and itself. *)
Require Import Bool PeanoNat BinNat List FSetPositive.
Require Import Specification Faces Domination Tables Steps.
Import ListNotations.

Definition adjacent t u v := marked t [u] v.
Definition undirected t := forall u v, adjacent t u v -> adjacent t v u /\ adjacent t u u.
Definition cliques t : family := fun F => F <> [] /\ forall u v, In u F -> In v F -> adjacent t u v.
Definition is_clique t (F : face) :=
  all (fun u => let s := row [u] t in all (fun v => member v s) F) F.

Lemma is_clique_spec t F : F <> [] -> is_clique t F = true <-> cliques t F.
Proof.
  unfold is_clique, cliques, adjacent, marked. rewrite all_spec. setoid_rewrite all_spec. intuition.
Qed.

Lemma cliques_decidable t : decidable (cliques t).
Proof.
  intros [|v F]; [now right; intros []|]. rewrite <- is_clique_spec by easy.
  destruct (is_clique _ _); auto.
Qed.

Lemma cliques_complex t : complex (cliques t).
Proof.
  split; [|split].
  - exists (heads t). intros F [_ A] v I. now apply (heads_spec t v v), A.
  - now intros [].
  - intros F G [_ A] S E. split; auto.
Qed.

Definition pairs (F G : face) := list_prod (map (fun u => [u]) F) G.

Lemma pairs_spec F G u v : In ([u], v) (pairs F G) <-> In u F /\ In v G.
Proof.
  unfold pairs. rewrite in_prod_iff, in_map_iff. apply and_iff_compat_r.
  split; [now intros (w & [= ->] & I)|eauto].
Qed.

Definition load_graph (graph : list face) := mark (flat_map (fun e => pairs e e) graph) blank.

Lemma load_graph_spec graph u v :
  adjacent (load_graph graph) u v <-> exists e, In e graph /\ In u e /\ In v e.
Proof.
  unfold adjacent, load_graph. rewrite mark_spec, in_flat_map. setoid_rewrite pairs_spec.
  generalize (blank_spec [u] v). tauto.
Qed.

Lemma load_graph_flag graph F : cliques (load_graph graph) F <-> flag graph F.
Proof.
  assert (E : forall u v, adjacent (load_graph graph) u v <-> span graph [u; v]).
  { intros u v. rewrite load_graph_spec. split.
    - intros (e & I & U & V). split; [easy|]. exists e. now rewrite !subset_cons.
    - intros (_ & e & I & S). exists e. now rewrite !subset_cons in S. }
  unfold cliques, flag. now setoid_rewrite E.
Qed.

Fixpoint common t u (F : face) :=
  match F with [] => row [u] t | v :: G => PositiveSet.inter (row [u] t) (common t v G) end.

Lemma common_spec t w F : forall u, (forall v, In v (u :: F) -> adjacent t v w) ->
  member w (common t u F) = true.
Proof.
  induction F as [|v F IH]; intros u A; [|apply PositiveSet.inter_3; [|apply IH; intros]];
    apply A; simpl in *; auto.
Qed.

Definition candidates t F :=
  match F with
  | [] => filter (fun v => member v (row [v] t)) (heads t)
  | u :: G => members (common t u G)
  end.

Lemma candidates_spec t v F : cliques t (v :: F) -> In v (candidates t F).
Proof.
  intros [_ A]. destruct F as [|u F].
  - apply filter_In. split; [apply (heads_spec t v v)|]; apply A; now left.
  - apply members_spec, common_spec. intros w I. apply A; [now right|now left].
Qed.

Definition cut u (others : face) t := unmark (pairs [u] others ++ pairs others [u]) t.

Definition dominate_graph t (step : N * face) : option table :=
  let (a, F) := step in
  match F with
  | u :: ([] | [_]) as G =>
      if ascends F and negb (has a F) and is_clique t F
         and PositiveSet.subset (common t u G) (row [a] t)
      then Some (cut u (match G with [] => members (row [u] t) | _ => G end) t) else None
  | _ => None
  end.

Lemma cut_spec u G t x y : adjacent (cut u G t) x y <->
  adjacent t x y /\ ~ (u = x /\ In y G) /\ ~ (u = y /\ In x G).
Proof. unfold adjacent, cut. rewrite unmark_spec, in_app_iff, !pairs_spec. simpl. tauto. Qed.

(* An apex that is adjacent to all common neighbours of F makes the link a cone. *)
Lemma graph_cone t a u G : undirected t -> has a (u :: G) = false ->
  PositiveSet.subset (common t u G) (row [a] t) = true -> dominated (cliques t) (u :: G) a.
Proof.
  intros U O S%PositiveSet.subset_2. split; [rewrite <- has_spec; congruence|]. intros H [_ A] I.
  assert (X : forall w, In w H -> adjacent t a w) by (intros w W; apply S, common_spec; auto).
  split; [easy|]. intros x y [<-|P] [<-|Q]; auto; [|now apply U, X].
  apply (U a u), X, I. now left.
Qed.

(* Without a vertex or an edge, and what contains it, the complex is flag again. *)
Theorem graph_test t a F left : undirected t -> dominate_graph t (a, F) = Some left ->
  F <> [] /\ dominated (cliques t) F a /\ undirected left /\
  forall H, delete (cliques t) F H <-> cliques left H.
Proof.
  intros U. destruct F as [|u [|v [|]]]; try easy;
    intros [[I [O%negb_true_iff [_ S]%both]%both]%both <-]%accepted;
    (split; [easy|]); (split; [now apply graph_cone|]); clear O S;
    unfold undirected, delete, cliques.
  - assert (E : forall x y, adjacent (cut u (members (row [u] t)) t) x y <->
                            adjacent t x y /\ u <> x /\ u <> y).
    { intros x y. rewrite cut_spec. split; [|tauto]. intros (A & X & Y).
      split; [exact A|]. split; intros <-; [apply X|apply Y; apply U in A as [A _]];
        auto using members_spec. }
    split; [intros x y; rewrite !E; generalize (U x y); tauto|]. intro H. split.
    + intros [[Z A] O]. split; [exact Z|]. intros x y X Y. apply E. split; [auto|].
      split; intros <-; now apply O, subset_cons.
    + intros [Z A]. repeat split; [exact Z|intros; now apply E, A|].
      intros [X _]%subset_cons. now apply (A u u X), E in X.
  - apply ascends_spec, increasing_head in I. simpl in I. split.
    { intros x y. rewrite !cut_spec. generalize (U x y). simpl. intuition congruence. }
    intro H. rewrite !subset_cons. split.
    + intros [[Z A] O]. split; [exact Z|]. intros x y X Y. apply cut_spec. split; [auto|].
      split; intros [<- [<-|[]]]; now apply O.
    + intros [Z A]. repeat split; [exact Z|intros; now apply (cut_spec u [v]), A|].
      intros (X & Y & _). apply (A u v X), cut_spec in Y. simpl in Y. tauto.
Qed.

(* Whether no clique among these vertices has more than n, by branch and bound. *)
Fixpoint narrow t n : list N -> bool :=
  fix go among :=
    Nat.leb (length among) n else_
    match among, n with
    | v :: rest, S m =>
        let s := row [v] t in narrow t m (filter (fun w => member w s) rest) and go rest
    | _, _ => false
    end.

Lemma narrow_sound t n : forall among F, narrow t n among = true -> NoDup F -> subset F among ->
  (forall u v, In u F -> In v F -> adjacent t u v) -> length F <= n.
Proof.
  induction n as [|n IH]; induction among as [|v rest IH']; intros F R D S A;
    pose proof (NoDup_incl_length D S) as L; try easy.
  - exact (Nat.le_trans _ _ _ L (Nat.le_0_l _)).
  - apply either in R as [R%Nat.leb_le|[R R']%both]; [exact (Nat.le_trans _ _ _ L R)|].
    destruct (in_dec N.eq_dec v F) as [I|O].
    + apply Nat.le_trans with (length (v :: minus v F)).
      * apply (NoDup_incl_length D). intros u U. simpl. rewrite minus_spec.
        destruct (N.eq_dec v u); auto.
      * apply le_n_S, (IH _ _ R); [now apply NoDup_filter|
          |intros x y []%minus_spec []%minus_spec; auto].
        intros u [U E]%minus_spec. apply filter_In. split; [|now apply A].
        destruct (S u U); [congruence|easy].
    + apply IH'; auto. intros u U. now destruct (S u U) as [<-|].
Qed.

(* Each clique is sought from its least vertex. *)
Definition small_graph d t :=
  all (fun u => narrow t (S d) (filter (N.leb u) (members (row [u] t)))) (heads t).

Lemma small_graph_sound d t : small_graph d t = true -> fits d (cliques t).
Proof.
  unfold small_graph. rewrite all_spec. intros R. split; [apply cliques_complex|].
  intros F [E A] D.
  destruct (sorting F) as ([|u G] & I & S & T); [now destruct (subset_nonempty _ _ T)|].
  apply subset_cons in S as [U _]. rewrite Nat.add_1_r.
  apply (narrow_sound t _ _ F (R u (heads_spec t u u (A u u U U))) D); [|exact A].
  intros v V. apply filter_In. split; [now apply members_spec, A|]. apply N.leb_le.
  destruct (T v V) as [<-|]; [apply N.le_refl|now apply N.lt_le_incl, I].
Qed.

(* The dominations must leave the complex that `left` spans. *)
Definition shrink_graph d graph dominations left :=
  let t := load_graph graph in
  small_graph d t and
  match run dominate_graph dominations t with
  | Some t => spanned d (candidates t) (is_clique t) left
  | None => false
  end.

Theorem shrink_graph_sound d graph dominations left :
  shrink_graph d graph dominations left = true -> deforms d (flag graph) (span left).
Proof.
  intros [S%small_graph_sound R]%both. destruct (run _ _ _) as [t|] eqn:E; [|easy].
  apply (run_keeps _ (fun t => undirected t /\ deforms d (flag graph) (cliques t))) in E.
  - destruct E as [_ D]. apply (then_equal _ _ _ _ D). apply deforms_fits in D as [_ D].
    revert R. apply spanned_sound; auto using candidates_spec.
    intros F Z _. now apply is_clique_spec.
  - intros x [a F] y [U D] (Z & X & V & Y)%(graph_test _ _ _ _ U). split; [exact V|].
    apply (by_transitivity _ _ _ _ D), then_equal with (2 := Y), (domination d _ F a);
      auto using cliques_decidable. apply (deforms_fits _ _ _ D).
  - split; [|apply by_symmetry, equality, load_graph_flag; exact S].
    intros u v. rewrite !load_graph_spec. intros (e & I & X & Y). split; eauto.
Qed.
